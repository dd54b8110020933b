- id: hidrocheck
  name: hidrocheck
  description: Check the designs that changed. Other YAML is passed over.
  entry: hidrocheck check --designs-only
  language: python
  files: (?i)\.ya?ml$
  require_serial: true

- id: hidrocheck-all
  name: hidrocheck (every design)
  description: Check every design when one of them, or a file that one may import or use, changes.
  entry: hidrocheck check .
  language: python
  files: (?i)\.(ya?ml|ya?ml\.lock|csv|tsv|txt|xlsx|xlsm|xls|ods|inp)$
  pass_filenames: false
