export interface Objection {
  /** The paths in the tables that disagree, the likeliest cause first. */
  at: string[];
  message: string;
  help: string;
}
