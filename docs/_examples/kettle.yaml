openapi: 3.1.0
info:
  title: Kettle API
  version: '2.0'
  description: An invented API, to show what [an OpenAPI section](../02-writing/08-openapi.md) looks like.
servers:
  - url: https://api.example.com/v2
security:
  - token: []
tags:
  - name: Kettles
    description: Find a kettle, and put it on.
paths:
  /kettles:
    get:
      operationId: listKettles
      tags: [Kettles]
      summary: List kettles
      parameters:
        - name: limit
          in: query
          description: How many to return.
          schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
      responses:
        '200':
          description: The kettles, the newest first.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Kettle' } }
  /kettles/{id}/boil:
    parameters:
      - { name: id, in: path, required: true, description: Which kettle., schema: { type: string }, example: k_42 }
    post:
      operationId: boilKettle
      tags: [Kettles]
      summary: Boil a kettle
      description: Starts heating **at once**. The [webhook](#kettleBoiled) says when the water is ready.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Programme' }
      responses:
        '200':
          description: It is heating.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Kettle' }
        '409':
          description: It is empty.
          content:
            application/json:
              example: { error: empty }
    delete:
      operationId: stopKettle
      tags: [Kettles]
      summary: Stop a kettle
      deprecated: true
      responses:
        '204': { description: It has stopped. }
webhooks:
  kettle.boiled:
    post:
      operationId: kettleBoiled
      summary: A kettle has boiled
      requestBody:
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Kettle' }
      responses:
        '200': { description: Any other answer is retried. }
components:
  securitySchemes:
    token: { type: http, scheme: bearer, description: The token on the underside of the kettle. }
  schemas:
    Kettle:
      type: object
      required: [id, state]
      properties:
        id: { type: string, readOnly: true, examples: [k_42] }
        state: { type: string, enum: [heating, idle, empty] }
        programme: { $ref: '#/components/schemas/Programme' }
    Programme:
      type: object
      description: What the kettle does.
      required: [until]
      properties:
        until:
          description: Where heating stops.
          oneOf:
            - title: Temperature
              properties:
                degrees: { type: integer, minimum: 40, maximum: 100, examples: [85] }
            - title: Tea
              properties:
                tea: { type: string, enum: [green, oolong, black] }
        keep_warm: { type: boolean, default: false, description: Hold the temperature for half an hour. }
        then: { $ref: '#/components/schemas/Programme', description: What to do afterwards. }
