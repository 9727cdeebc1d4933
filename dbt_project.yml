name: smokehouse
profile: smokehouse
require-dbt-version: [">=1.11.0", "<1.12.0"]

test-paths: [tests/dbt]

# Nobody reads a log of the queries, and a comment on each takes time to render.
query-comment: null

flags:
  send_anonymous_usage_stats: false
  skip_nodes_if_on_run_start_fails: true

on-run-start: "{{ check_configuration() }}"
on-run-end: "{{ publish_snapshot(results) }}"

models:
  smokehouse:
    +materialized: table
    marts:
      +contract: {enforced: true}

seeds:
  smokehouse:
    +post-hook: {sql: '{{ apply_replacement(this) }}', transaction: false}
