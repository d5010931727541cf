# For editors. Each client is a project of its own, because the two use some of the same names.
projects:
  web:
    schema: &schema
      - node_modules/@graphloom/codegen-preset/directives.graphql
      - packages/schema/src/**/*.{graphql,graphqls,gql}
    documents: apps/web/src/**/*.graphql
  mobile:
    schema: *schema
    documents: apps/mobile/src/**/*.graphql
