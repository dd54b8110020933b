unsupported:
  en: "this version cannot read the files under `import`; list their elements under `elements` and remove `import`"
  es: "esta versión no puede leer los archivos de `import`; escriba sus elementos en `elements` y quite `import`"
