schema: schema/api.graphql
documents: examples/*.graphql
generates:
  examples/generated.ts:
    plugins:
      - typescript-operations
      - typed-document-node
    config:
      documentMode: string
      useTypeImports: true
      strictScalars: true
      scalars:
        Date: string
        DateTime: string
        Decimal: { input: string | number, output: string }
        JSON: unknown
