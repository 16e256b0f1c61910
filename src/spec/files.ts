/** The pipeline's only view of the disk. `read` and `list` throw a `Fault` when they cannot. */
export interface Files {
  read(path: string): Uint8Array;
  list(folder: string): string[];
  /** What a path leads to. A pipe or a device is `other`: reading it may never end. */
  kind(path: string): "file" | "folder" | "other" | undefined;
  /** The same for every path that leads to one file. */
  identity(path: string): string;
}
