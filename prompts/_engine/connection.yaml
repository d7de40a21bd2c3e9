# The connection test on the Providers page. Any answer will do, so it asks for the shortest.

version: 1.0.0
owner: promptgate
changelog: The built-in connection test.
model_target: "*"
token_budget: 100
max_output_tokens: 64

system: ""

user_template: |-
  This is a connection test. Reply with the single word OK.
