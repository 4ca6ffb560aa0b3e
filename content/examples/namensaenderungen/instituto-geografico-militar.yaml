title: Instituto Geográfico Militar (Santo Domingo)
origin: source
record: |
  110 2# $$a Instituto Geográfico Militar $$g Santo Domingo
  410 2# $$a Instituto Geográfico Militar $$g Ciudad Trujillo
  551 ## $$a Ciudad Trujillo $$4 orta $$9 Z: 1936-1961 $$0 (DE-588)...
  551 ## $$a Santo Domingo $$4 orta $$9 X:1 $$0 (DE-588)...
tries:
  - prompt: Löschen Sie bei Santo Domingo das Kennzeichen für die Anzeigerelevanz.
    replace: " $$9 X:1"
    with: ""
    finds: qualifier-relation
