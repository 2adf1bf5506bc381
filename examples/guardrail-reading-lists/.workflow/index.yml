versions:
  - version: v001
    feature: Reading lists
    status: in_progress
    created_at: "2026-12-21T10:14:29Z"
latest_version: v001
total_versions: 1
