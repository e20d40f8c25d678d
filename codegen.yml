config:
  useTypeImports: true
  strictScalars: true
generates:
  examples/generated.ts:
    schema: schema/api.graphql
    documents: examples/operations.graphql
    plugins: &plugins
      - typescript-operations
      - typed-document-node
    config: &example
      scalars:
        Date: string
        DateTime: string
        Decimal: { input: string | number, output: string }
        JSON: unknown
  examples/storefront.generated.ts:
    schema: schema/storefront.graphql
    documents: examples/storefront.graphql
    plugins: *plugins
    config: *example
  # Each file of operations gets a generated file beside it. CONSOLE_AREA narrows a run to one area.
  src/console/:
    schema: schema/api.graphql
    documents:
      - src/console/{shared,shell}/**/*.graphql
      - src/console/areas/${CONSOLE_AREA:*}/**/*.graphql
    preset: near-operation-file
    plugins:
      - typescript-operations
      - typed-document-node
    config:
      scalars: { ID: string, Date: string, DateTime: string, Decimal: string, JSON: unknown }
