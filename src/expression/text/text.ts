export { normalize } from "../types/strings.ts";
