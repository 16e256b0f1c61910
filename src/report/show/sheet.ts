/** One part of what `show` prints, before it has a format. */
export interface Sheet {
  /** Our own word for it, such as "Bridge" or "Table". */
  readonly kind: string;
  readonly name?: string;
  /** In a network, the devices that have just this. */
  readonly devices?: string;
  /** Our own words too: "18 ports, 2 VLANs". */
  readonly counts: string;
  /** The settings of the whole. */
  readonly settings?: string;
  /** The rows in Mermaid, if they can be drawn. */
  diagram?(): string | undefined;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly string[])[];
}

export interface Column {
  readonly title: string;
  /** The title is the name of one of the user's fields. */
  readonly isField?: true;
}
