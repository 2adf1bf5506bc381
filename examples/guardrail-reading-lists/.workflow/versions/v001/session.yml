version: v001
feature: Reading lists
mode: manual
phase: REVIEWING
created_at: "2026-12-21T09:46:39Z"
completed_at: null
