profiles: {en: Long profiles, es: Perfiles longitudinales}
profile: {en: "Long profile: {name}", es: "Perfil longitudinal: {name}"}
profile_sheet:
  en: "Long profile: {name} (sheet {number} of {total})"
  es: "Perfil longitudinal: {name} (hoja {number} de {total})"
scales:
  en: "Scales: horizontal {horizontal}, vertical {vertical}"
  es: "Escalas: horizontal {horizontal}, vertical {vertical}"
datum: {en: "Datum {level}", es: "Plano de comp. {level}"}
print_at_full_size:
  en: "The stated scales are true when the pages are printed on A4 paper at 100 %."
  es: "Las escalas indicadas son válidas al imprimir en A4 al 100 %."
no_profiles:
  en: "This design has no long profile. A profile needs sewers with lengths and invert levels, or a pipeline with levels."
  es: "Este diseño no tiene perfiles longitudinales. Hacen falta colectores con longitudes y cotas de solera, o una conducción con cotas."
sewers_left_out:
  en: "The profiles leave out these sewers, which lack a length or an invert level: {ids}."
  es: "Los perfiles omiten estos colectores, a los que les falta la longitud o una cota de solera: {ids}."
nothing_to_draw:
  en: "There is nothing to draw. A drawing needs a network, or a pipeline with levels."
  es: "No hay nada que dibujar. Hace falta una red, o una conducción con cotas."
plan: {en: "Plan, lettered for a scale of {scale}", es: "Planta, rotulada para la escala {scale}"}
plan_not_to_scale:
  en: "Plan in the file's own coordinates, which do not match the lengths of the pipes"
  es: "Planta en las coordenadas del archivo, que no concuerdan con las longitudes de los tramos"
schematic:
  en: "Schematic, not to scale, because the nodes have no coordinates"
  es: "Esquema sin escala, porque los nudos no tienen coordenadas"
needs_dxf:
  en: "a DXF file needs the `dxf` extra; run `pip install ezdxf`, or install hidrocheck again with `[all]`"
  es: "para escribir un DXF hace falta el extra `dxf`; ejecute `pip install ezdxf`, o reinstale hidrocheck con `[all]`"
not_ours:
  en: "this drawing was made or saved by another program, so it is not replaced; choose another name, or delete the file"
  es: "este dibujo se ha creado o guardado con otro programa, así que no se sustituye; elija otro nombre, o borre el archivo"

# The rows of the data band
band_node: {en: Manhole, es: Pozo}
band_point: {en: Special point, es: Punto singular}
band_chainage: {en: Chainage, es: Distancia al origen}
band_partial: {en: Partial distance, es: Distancia parcial}
band_along_pipe: {en: Length along the pipe, es: Longitud desarrollada}
band_ground: {en: Ground level, es: Cota del terreno}
band_invert_in: {en: Invert in, es: Solera de entrada}
band_invert_out: {en: Invert out, es: Solera de salida}
band_depth: {en: Depth, es: Profundidad}
band_axis: {en: Level of the axis, es: Cota del eje}
band_axis_depth: {en: Depth to the axis, es: Profundidad del eje}
band_piezometric: {en: Piezometric level, es: Cota piezométrica}
band_pressure: {en: Pressure, es: Presión}
band_reach: {en: Reach, es: Tramo}
band_size: {en: Inside size, es: Sección interior}
band_material: {en: Material, es: Material}
band_slope: {en: Slope, es: Pendiente}
air_valve: {en: air valve, es: ventosa}
washout: {en: washout, es: desagüe}
summit: {en: summit, es: punto alto}
low_point: {en: low point, es: punto bajo}

# The key to the lines
key_ground: {en: ground, es: terreno}
key_pipe: {en: pipe, es: tubería}
key_failure: {en: "× fails", es: "× no cumple"}
key_piezometric: {en: piezometric line, es: línea piezométrica}
key_energy: {en: energy line, es: línea de energía}
key_at_rest: {en: static level, es: nivel estático}
key_surge: {en: surge envelopes, es: envolventes del golpe de ariete}
key_vapour: {en: cavitation limit, es: límite de cavitación}

# The layers of the DXF file
layer_grid: {en: PROFILE-GRID, es: PERFIL-RETICULA}
layer_band: {en: PROFILE-BAND, es: PERFIL-GUITARRA}
layer_text: {en: TEXT, es: TEXTOS}
layer_ground: {en: PROFILE-GROUND, es: PERFIL-TERRENO}
layer_pipe: {en: PROFILE-PIPES, es: PERFIL-TUBERIAS}
layer_manhole: {en: PROFILE-MANHOLES, es: PERFIL-POZOS}
layer_failure: {en: PROFILE-FAILURES, es: PERFIL-INCUMPLIMIENTOS}
layer_water: {en: PROFILE-WATER, es: PERFIL-AGUA}
layer_piezometric: {en: PROFILE-PIEZOMETRIC, es: PERFIL-PIEZOMETRICA}
layer_energy: {en: PROFILE-ENERGY, es: PERFIL-ENERGIA}
layer_at_rest: {en: PROFILE-STATIC, es: PERFIL-ESTATICA}
layer_surge: {en: PROFILE-SURGE, es: PERFIL-ARIETE}
layer_vapour: {en: PROFILE-CAVITATION, es: PERFIL-CAVITACION}
layer_plan_pipe: {en: PLAN-PIPES, es: PLANTA-TUBERIAS}
layer_plan_node: {en: PLAN-NODES, es: PLANTA-NUDOS}
layer_plan_text: {en: PLAN-TEXT, es: PLANTA-TEXTOS}
layer_plan_failure: {en: PLAN-FAILURES, es: PLANTA-INCUMPLIMIENTOS}
