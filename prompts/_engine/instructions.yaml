# The words that the engine adds to a prompt. One of the first six ends the system prompt, chosen by the
# version's enforcement pattern and filled in from its output schema.

native: |-
  Answer with one JSON value that conforms to this JSON Schema:
  {{schema}}

prohibition: |-
  Answer with one JSON value that conforms to this JSON Schema:
  {{schema}}
  Write nothing before or after the JSON. Do not use a code fence, comments, or keys that the schema does not name.

field_by_field: |-
  Answer with one JSON value and nothing else. Fill in these fields, in this order:
  {{fields}}
  The whole value must conform to this JSON Schema:
  {{schema}}

anchor: |-
  First reason about the task in plain prose. Then write a line that says only RESULT: and put your answer below it, with nothing after it. The answer must be {{answer}}

partial_fill: |-
  Answer by completing this skeleton. Replace each <placeholder> with a value, keep the keys, and write nothing else.
  {{skeleton}}
  The completed value must conform to this JSON Schema:
  {{schema}}

plain_text: |-
  Write nothing but your answer, which must be {{answer}}

# How `anchor` and `plain_text` describe the answer.
answer_json: |-
  one JSON value that conforms to this JSON Schema:
  {{schema}}

answer_choice: |-
  exactly one of these, without quotation marks:
  {{choices}}

answer_text: |-
  plain text, without quotation marks, that meets this JSON Schema:
  {{schema}}

# Sent once at most, after an answer that failed validation.
repair: |-
  That answer was rejected:
  {{problems}}
  Answer again in full, and correct every point above. Follow the required output format exactly, with no apology or comment.
