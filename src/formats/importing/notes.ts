/** What a reader did that the user should know of. */
export class Notes {
  readonly leftOut = new Set<string>();
  readonly assumed = new Set<string>();
}
