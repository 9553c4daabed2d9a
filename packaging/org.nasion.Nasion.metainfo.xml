<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.nasion.Nasion</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Nasion</name>
  <summary>Read, annotate and analyse EEG recordings</summary>
  <summary xml:lang="es">Lea, anote y analice registros de EEG</summary>
  <summary xml:lang="pt_BR">Leia, anote e analise registros de EEG</summary>
  <description>
    <p>
      Nasion opens EDF and BDF recordings in clinical montages, with trends, spectra and microstate maps. In the
      background, trained detectors suggest seizures, spikes and abnormal stretches for a clinician to accept or reject.
      Researchers can train and compare their own models.
    </p>
    <p>It is decision support and research software, not a medical device.</p>
  </description>
  <launchable type="desktop-id">org.nasion.Nasion.desktop</launchable>
  <provides>
    <binary>nasion</binary>
    <binary>nasion-cli</binary>
    <mediatype>application/x-edf</mediatype>
    <mediatype>application/x-biosemi-bdf</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
