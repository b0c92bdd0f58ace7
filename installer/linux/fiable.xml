<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-fiable">
    <comment>Fiable study</comment>
    <comment xml:lang="fr">Étude Fiable</comment>
    <sub-class-of type="application/zip"/>
    <icon name="fiable"/>
    <glob pattern="*.fiable"/>
  </mime-type>
</mime-info>
