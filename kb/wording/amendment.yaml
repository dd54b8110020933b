no_element: {en: "the design has no element `{id}`; {remedy}", es: "el diseño no tiene ningún elemento `{id}`; {remedy}"}
no_input: {en: "`{key}` is not an input of {id}", es: "`{key}` no es un dato de {id}"}
shared_value:
  en: the design file shares the value with other elements, or has no entry for the element
  es: el archivo de diseño comparte el valor con otros elementos, o no tiene una entrada para el elemento
other_format:
  en: only YAML, CSV and XLSX files can be written
  es: solo se pueden escribir archivos YAML, CSV y XLSX
not_read_back:
  en: the changed file does not give the new value when it is read again
  es: el archivo modificado no da el valor nuevo al volver a leerlo
unreadable:
  en: with these changes the design could not be read, so nothing was written
  es: con estos cambios no se podría leer el diseño, así que no se ha escrito nada
same_kind:
  en: "the output must be the same kind of file as the input ({suffix}), or a .csv file for a table of the changes"
  es: "la salida debe ser un archivo del mismo tipo que la entrada ({suffix}), o un .csv para una tabla de los cambios"
only_table:
  en: "a {suffix} file cannot be written; name a .csv file to get a table of the changes"
  es: "no se puede escribir un archivo {suffix}; indique un archivo .csv para obtener una tabla de los cambios"
wrote_import:
  en: "  The new design imports {file}, which is a copy of your schedule with the changes."
  es: "  El nuevo diseño importa {file}, que es una copia de su hoja con los cambios."
wrote_table:
  en: "  {file} is a table of the changes. Make them in your own file, and check that file again."
  es: "  {file} es una tabla de los cambios. Hágalos en su propio archivo y vuelva a comprobarlo."
unwritten: {en: "  Change `{key}` of {id} by hand: {reason}.", es: "  Cambie a mano `{key}` de {id}: {reason}."}
replaced:
  en: "  The formula {old} in cell {cell} ({id}) was replaced by the value {new}."
  es: "  La fórmula {old} de la celda {cell} ({id}) se ha sustituido por el valor {new}."
more_replaced:
  en: "  Other formulas that were replaced by values: {count}. The last sheet of the workbook lists them all."
  es: "  Otras fórmulas sustituidas por valores: {count}. La última hoja del libro las enumera todas."
results:
  en: "  Typed results that went out of date were replaced by those of hidrocheck: {count}, in {keys}. Any other typed figure that depends on the changes is as it was."
  es: "  Resultados escritos a mano que han quedado desfasados y se han sustituido por los de hidrocheck: {count}, en {keys}. Las demás cifras escritas a mano que dependan de los cambios siguen como estaban."
design_flow: {en: Design flow, es: Caudal de diseño}
new_heading:
  en: "  The column of flows is headed `{heading}` in the copy. Most pipes run full, so under its old heading the column would be read as their capacity."
  es: "  En la copia, la columna de caudales se titula `{heading}`. La mayoría de los tubos van llenos, y con su título anterior la columna se leería como su capacidad."
uncalculated:
  en: "  Formulas that have no result until you open the workbook and save it: {count}. Check the workbook again afterwards."
  es: "  Fórmulas que no tendrán resultado hasta que abra el libro y lo guarde: {count}. Después, vuelva a comprobar el libro."
sheet_name: {en: Changes (hidrocheck), es: Cambios (hidrocheck)}
column_file: {en: File, es: Archivo}
column_sheet: {en: Sheet, es: Hoja}
column_line: {en: Line, es: Línea}
column_cell: {en: Cell, es: Celda}
column_element: {en: Element, es: Elemento}
column_input: {en: Changed value, es: Dato modificado}
column_old: {en: Before, es: Antes}
column_new: {en: After, es: Después}
column_unit: {en: Unit, es: Unidad}
column_remark: {en: Remark, es: Observación}
remark_input: {en: The input was changed., es: Se ha modificado el dato.}
remark_result: {en: The typed result was recomputed by hidrocheck., es: hidrocheck ha recalculado el resultado escrito a mano.}
remark_formula: {en: The formula was replaced by a value., es: La fórmula se ha sustituido por un valor.}
