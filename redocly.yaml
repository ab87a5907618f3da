extends: [recommended-strict]
telemetry: off
rules:
  # The specs are under the package's own terms.
  info-license: off
  # A slots wallet refuses under HTTP 200, and a key set refuses nobody.
  operation-4xx-response: off
  # The claims of a player's JWT are a schema that no operation carries.
  no-unused-components: off
  operation-operationId: error
  no-invalid-media-type-examples: { severity: error, allowAdditionalProperties: true }
  no-invalid-parameter-examples: error
  no-invalid-schema-examples: error
