schema: schema/api.graphql
config:
  useTypeImports: true
  strictScalars: true
generates:
  examples/generated.ts:
    documents: examples/*.graphql
    plugins:
      - typescript-operations
      - typed-document-node
    config:
      documentMode: string
      scalars:
        Date: string
        DateTime: string
        Decimal: { input: string | number, output: string }
        JSON: unknown
  # Each file of operations gets a generated file beside it. CONSOLE_AREA narrows a run to one area.
  src/console/:
    documents:
      - src/console/{shared,shell}/**/*.graphql
      - src/console/areas/${CONSOLE_AREA:*}/**/*.graphql
    preset: near-operation-file
    plugins:
      - typescript-operations
      - typed-document-node
    config:
      scalars: { ID: string, Date: string, DateTime: string, Decimal: string, JSON: unknown }
