// Written by `promptgate types`. Run it again rather than editing this file.

export interface Prompts {
  "support/prod/classify-ticket/latest": {
    input: $support$prod$classify_ticket$latest$input.Value;
    output: $support$prod$classify_ticket$latest$output.Value;
  };
}

declare namespace $support$prod$classify_ticket$latest$input {
  export interface Value {
    /**
     * What the customer wrote.
     */
    ticket: string;
  }
}

declare namespace $support$prod$classify_ticket$latest$output {
  export interface Value {
    text: 'billing' | 'bug' | 'account' | 'feature_request' | 'other';
  }
}
