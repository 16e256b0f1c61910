import { getOrMake } from "../../core/collections.ts";
import { faultNode, isNull, type Node, oneOrMany } from "../../core/node.ts";
import { type Source, type Span, textOf } from "../../core/source.ts";
import { type Reader, readNamed, resolvePath } from "../reader.ts";
import type { Schema } from "../schema/user-schema.ts";

/** A schema's path, which may end in a `#fragment`, and where it is written. */
export interface SchemaName {
  readonly typed: string;
  readonly at: Span;
}

export interface FileSchemas {
  /** Undefined if the schema is missing or broken, which has then been reported. */
  open(name: SchemaName): Promise<Schema | undefined>;
  /** Gives back a file's content, or a fault if it breaks `named` or else the schema it names. */
  check(root: Node, isStream: boolean, named: SchemaName | undefined): Promise<Node>;
}

const MODELINE = /^#[ \t]*yaml-language-server[ \t]*:.*?\$schema=(\S+)/dgm;

/** The schemas of loaded files. Each is read and compiled once, however many files name it. */
export function fileSchemas(reader: Reader): FileSchemas {
  const byPath = new Map<string, Promise<Schema | undefined>>();
  const byIdentity = new Map<string, Promise<Schema | undefined>>();

  const compile = async (path: string, fragment: string, at: Span): Promise<Schema | undefined> => {
    const root = await readNamed(reader, path, at, ["schema"]);
    return (
      root && (await import("../schema/user-schema.ts")).userSchema(root, at, reader, fragment)
    );
  };
  const open: FileSchemas["open"] = ({ typed, at }) => {
    const [, file = "", fragment = ""] = /^(.*?)(#[^.]*|#\/.*)?$/s.exec(typed) ?? [];
    const path = resolvePath(at.source, file);
    return getOrMake(byPath, path + fragment, () =>
      getOrMake(byIdentity, reader.files.identity(path) + fragment, () =>
        compile(path, fragment, at),
      ),
    );
  };

  return {
    open,
    async check(root, isStream, named) {
      const report = reader.report.forStage();
      // A file whose entries are all commented out keeps its line, which is then about nothing.
      const modelines = named || isNull(root) ? [] : modelinesIn(root.source);
      for (const document of isStream ? oneOrMany(root) : [root]) {
        const modeline = isStream
          ? modelines.findLast(({ start }) => start < document.end)
          : modelines[0];
        const name = named ?? (modeline && localSchema(modeline));
        if (name)
          (await open(name))?.check(document, isStream ? "the document" : "the file", report);
      }
      return report.failed ? faultNode(root) : root;
    },
  };
}

function modelinesIn(source: Source): Span[] {
  if (source.format !== "yaml") return [];
  return [...source.text.matchAll(MODELINE)].map(({ indices }) => {
    const [start = 0, end = 0] = indices?.[1] ?? [];
    return { source, start, end };
  });
}

/** A URL is for the editor alone, and `none` tells it to use no schema. */
function localSchema(at: Span): SchemaName | undefined {
  const typed = textOf(at);
  return typed === "none" || /^[a-z][\w+.-]+:/i.test(typed) ? undefined : { typed, at };
}
