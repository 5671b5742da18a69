repos:
  - repo: local
    hooks:
      - id: lint
        name: ruff and mypy
        entry: scripts/lint
        language: system
        types: [python]
        pass_filenames: false
