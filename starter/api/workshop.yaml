# An API with something awkward in each resource. test:back-ends makes features of them all, and runs their tests.
openapi: 3.1.0
info: { title: Workshop, version: '1' }
servers: [{ url: /api/v1 }]
paths:
  # Spring's paging, ids of 64 bits, and an object, and a PUT that must keep what it does not change.
  /makers:
    get:
      operationId: listMakers
      parameters:
        - name: pageable
          in: query
          required: true
          schema:
            type: object
            properties:
              page: { type: integer, minimum: 0 }
              size: { type: integer, maximum: 50 }
              sort: { type: array, items: { type: string } }
      responses:
        200:
          content:
            '*/*':
              schema:
                properties:
                  content: { type: array, items: &maker { $ref: '#/components/schemas/Maker' } }
                  page:
                    {
                      properties:
                        { totalElements: { type: integer, format: int64 }, totalPages: { type: integer } },
                    }
    post: &writeMaker
      requestBody: { required: true, content: { application/json: { schema: *maker } } }
      responses: { 200: &oneMaker { content: { application/json: { schema: *maker } } } }
  /makers/{makerId}:
    get: { responses: { 200: *oneMaker } }
    put: *writeMaker
    delete: { responses: { 204: {} } }
  # A cursor, envelopes, a reference that is read whole, and no DELETE.
  /tools:
    get:
      parameters:
        - { name: cursor, in: query, schema: { type: string } }
        - { name: q, in: query, schema: { type: string } }
        - { name: in_use, in: query, schema: { type: boolean } }
      responses:
        200:
          content:
            application/json:
              schema:
                required: [data]
                properties:
                  data: { type: array, items: &tool { $ref: '#/components/schemas/Tool' } }
                  meta: { properties: { next_cursor: { type: [string, 'null'] } } }
    post:
      requestBody:
        {
          content:
            {
              application/json:
                { schema: { properties: { tool: { $ref: '#/components/schemas/NewTool' } } } },
            },
        }
      responses:
        { 201: &oneTool { content: { application/json: { schema: { properties: { data: *tool } } } } } }
  /tools/{id}:
    get: { responses: { 200: *oneTool } }
    patch:
      requestBody:
        {
          content:
            {
              application/json:
                { schema: { properties: { tool: { $ref: '#/components/schemas/ToolChanges' } } } },
            },
        }
      responses: { 204: {} }
  # An id that people choose, a form for a body, and no way to read or edit one record.
  /keys:
    get:
      responses:
        {
          200:
            {
              content:
                {
                  application/json:
                    { schema: { type: array, items: &key { $ref: '#/components/schemas/Key' } } },
                },
            },
        }
    post:
      requestBody: { content: { application/x-www-form-urlencoded: { schema: *key } } }
      responses: { 201: {} }
  /keys/{code}:
    delete: { responses: { 204: {} } }
  # Nothing to call a record by, and nothing to write.
  /events:
    get:
      responses:
        {
          200:
            {
              content:
                {
                  application/json:
                    { schema: { type: array, items: { $ref: '#/components/schemas/Event' } } },
                },
            },
        }
components:
  schemas:
    Maker:
      type: object
      required: [name, address]
      properties:
        id: { type: integer, format: int64, readOnly: true }
        name: { type: string, minLength: 2, maxLength: 40 }
        registry no.: { type: string, pattern: '^[A-Z]{2}-\d{4}$' }
        größe: { type: integer, minimum: 1, maximum: 5 }
        名: { type: string }
        class: { type: string, enum: ["it's", '"; drop', '*/ ${x}'], default: "it's" }
        turnover: { type: integer, format: int64 }
        rating: { type: number, exclusiveMinimum: 0, maximum: 1 }
        level: { type: integer, enum: [10, 20, 30] }
        badge: { type: string, format: uuid }
        address: { type: object, properties: { street: { type: string }, city: { type: string } } }
        joined: { type: string, format: date-time, readOnly: true }
    Tool:
      allOf:
        - required: [id, title, in_use]
          properties:
            id: { type: string, format: uuid }
            title: { type: string }
            maker: *maker
            in_use: { type: boolean }
            serial: { type: string }
            price: { type: string, pattern: '^\d+(\.\d{1,2})?$' }
            bought_on: { type: string, format: date }
            state: &state { oneOf: [{ enum: [sharp, blunt] }, { enum: [''] }, { enum: [null] }] }
            labels: { type: array, items: { type: string } }
            drive: { $ref: '#/components/schemas/Drive' }
    NewTool:
      allOf:
        - $ref: '#/components/schemas/ToolChanges'
        - required: [title, serial, bought_on, maker_id]
          properties: { serial: { type: string, maxLength: 6 } }
    ToolChanges:
      properties:
        title: { type: string }
        maker_id: { type: integer, format: int64 }
        in_use: { type: boolean }
        price: { anyOf: [{ type: number, minimum: 0 }, { type: string }] }
        bought_on: { type: string, format: date }
        state: *state
        labels: { type: array, items: { type: string }, minItems: 1 }
    Drive:
      oneOf: [{ $ref: '#/components/schemas/Battery' }, { $ref: '#/components/schemas/Mains' }]
      discriminator: { propertyName: kind }
    Battery:
      {
        required: [kind],
        properties: { kind: { type: string }, spare: { $ref: '#/components/schemas/Drive' } },
      }
    Mains:
      {
        required: [kind],
        properties: { kind: { type: string }, volts: { type: [integer, string] } },
        additionalProperties: true,
      }
    Key:
      required: [code, secret]
      properties:
        code: { type: string, pattern: '^[a-z0-9-]+$' }
        secret: { type: string, format: password, writeOnly: true, minLength: 12 }
        copies: { type: integer, default: 1 }
    Event:
      required: [id]
      properties:
        id: { type: integer }
        tool_id: { type: string, format: uuid }
        handled: { type: boolean }
        details: { type: object }
