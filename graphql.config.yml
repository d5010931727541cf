# For editors. Each client is a project of its own, because the two use some of the same names.
projects:
  web:
    schema: &schema
      - packages/codegen-preset/directives.graphql
      - packages/schema/src/**/*.graphql
    documents:
      - packages/schema/fragments/**/*.graphql
      - apps/web/src/**/*.graphql
  mobile:
    schema: *schema
    documents:
      - packages/schema/fragments/**/*.graphql
      - apps/mobile/src/**/*.graphql
