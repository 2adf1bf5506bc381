version: v001
feature: Reading lists
mode: manual
phase: REVIEWING
created_at: "2026-12-21T10:14:29Z"
completed_at: null
