# yaml-language-server: $schema=../../../schemas/pack.json
# The files of this protocol. `npm run generate` publishes each NAMEFormat as schemas/guardrail-NAME.json.
tables:
  designFormat:
    fields:
      workflow_version: { type: text }
      feature: &remark { type: text, optional: true }
      data_models:
        optional: true
        listOf:
          fields:
            id: { pattern: '^model_[\w-]+$', about: like model_user }
            name: { type: text }
            fields: { atLeast: 1, listOf: &field { fields: { name: { type: text }, type: { type: text } } } }
            relations: { optional: true, listOf: { fields: { target: { type: text } } } }
            files: &files { optional: true, atLeast: 1, listOf: { type: text } }
      api_endpoints:
        optional: true
        listOf:
          fields:
            id: { pattern: '^api_[\w-]+$', about: like api_create_user }
            method: { oneOf: [GET, POST, PUT, PATCH, DELETE] }
            path: { pattern: '^/api(/[^\s/?#\\]+)*/?$', about: a path under /api }
            request_body: { type: anything, optional: true }
            responses: { atLeast: 1, listOf: { fields: { status: { type: integer }, schema: { type: anything, optional: true } } } }
            depends_on_models: &ids { optional: true, listOf: { type: text } }
            files: *files
      pages:
        optional: true
        listOf:
          fields:
            id: { pattern: '^page_[\w-]+$', about: like page_home }
            path: { pattern: '^/[^\s?#\\]*$', about: a path from / }
            data_needs: { optional: true, listOf: { fields: { api_id: { type: text } } } }
            components: *ids
            files: *files
      components:
        optional: true
        listOf:
          fields:
            id: { pattern: '^component_[\w-]+$', about: like component_list }
            name: { type: text }
            props: { optional: true, listOf: *field }
            uses_apis: *ids
            uses_components: *ids
            files: *files
  taskFormat:
    fields:
      id: { type: text }
      entity_id: *remark
      agent: *remark
      depends_on: *ids
      context: *remark
      file_paths: { listOf: { type: text } }
      status: { type: text }
      note: *remark
      reviewed: { optional: true, listOf: { fields: { file: { type: text }, sha256: { type: text } } } }
  sessionFormat:
    fields:
      version: { type: text }
      feature: { type: text }
      mode: { type: text }
      phase: { type: text }
      created_at: &time { type: time }
      completed_at: { type: time, optional: true }
  indexFormat:
    fields:
      versions: { listOf: { fields: { version: { type: text }, feature: { type: text }, status: { type: text }, created_at: *time } } }
      latest_version: *remark
      total_versions: { type: integer }
  graphFormat:
    fields:
      design_sha256: { type: text }
      layers:
        listOf:
          fields:
            layer: { type: integer }
            name: { type: text }
            items: { listOf: { fields: { id: { type: text }, agent: { type: text }, wave: { type: integer }, depends_on: *ids } } }
  contractFormat:
    fields:
      design_sha256: { type: text }
      types: { listOf: { fields: { id: { type: text }, name: { type: text } } } }
      endpoints: &endpoints
        listOf:
          fields: { id: { type: text }, method: { type: text }, path: { type: text }, constant: { type: text }, request_type: *remark, response_type: { type: text } }
  contextFormat:
    fields:
      target: { fields: { kind: { type: text }, definition: { type: object } } }
      related: { listOf: { type: object } }
      contracts: *endpoints
      file_paths: { listOf: { type: text } }
  manifestFormat:
    fields:
      entities:
        fields:
          database_tables: &entries { optional: true, listOf: { fields: { id: { type: text }, name: *remark, file_path: *remark, status: { type: text } } } }
          api_endpoints: *entries
          components: *entries
          pages: *entries

  # The TypeScript type of each word that a design may use. A model's id or name stands for the model.
  typeWords:
    { string: string, text: string, varchar: string, uuid: string, cuid: string, email: string, url: string, date: string, datetime: string, timestamp: string, enum: string,
      int: number, integer: number, bigint: number, number: number, float: number, decimal: number, bool: boolean, boolean: boolean, "null": "null",
      json: unknown, object: "{ [key: string]: unknown }", array: "unknown[]" }
