// The little of `syntax/` that the page needs, to speak of the places which workers report.
export { counted } from "../syntax/diagnostic";
export { contains, excerpt, type Span } from "../syntax/span";
