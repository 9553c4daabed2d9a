<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-edf">
    <comment>EDF recording</comment>
    <comment xml:lang="es">Registro EDF</comment>
    <comment xml:lang="pt_BR">Registro EDF</comment>
    <acronym>EDF</acronym>
    <expanded-acronym>European Data Format</expanded-acronym>
    <glob pattern="*.edf"/>
    <magic priority="50">
      <match type="string" offset="0" value="0       ">
        <match type="string" offset="192" value="EDF+"/>
      </match>
    </magic>
  </mime-type>
  <!-- Bitmap fonts are also named *.bdf; the signature tells the two apart. -->
  <mime-type type="application/x-biosemi-bdf">
    <comment>BDF recording</comment>
    <comment xml:lang="es">Registro BDF</comment>
    <comment xml:lang="pt_BR">Registro BDF</comment>
    <acronym>BDF</acronym>
    <expanded-acronym>BioSemi Data Format</expanded-acronym>
    <glob pattern="*.bdf"/>
    <magic priority="60">
      <match type="string" offset="0" value="\377BIOSEMI"/>
    </magic>
  </mime-type>
</mime-info>
