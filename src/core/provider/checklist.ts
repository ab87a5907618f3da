/** What a provider asks of an operator before going live. An item that names no evidence is manual. */
export interface Checklist {
  /** The vendor's document and section. */
  source: string;
  items: {
    text: string;
    /** The ids of the shipped scenarios that must all pass. */
    scenarios?: string[];
    /** An operation of the provider's API that the operator must call with success. */
    call?: string;
  }[];
}
