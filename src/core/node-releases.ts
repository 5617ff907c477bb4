const LTS_LINES = new Map(
  Object.entries({ fermium: "14", gallium: "16", hydrogen: "18", iron: "20", jod: "22", krypton: "24" }),
);

/** The major version of the Node.js release that has a code name, as in `lts/iron`. */
export const nodeLineCalled = (codeName: string | undefined) => LTS_LINES.get(codeName?.toLowerCase() ?? "");
