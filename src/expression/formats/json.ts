export { encodeJson } from "../functions/encodings/json.ts";
