<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>card</name>
    <message>
        <source>Microstate features: Küster 2022; Nascimento 2024.</source>
        <translation>Características de microestados: Küster 2022; Nascimento 2024.</translation>
    </message>
    <message>
        <source>OpenNeuro ds004504: Miltiadous et al. 2023, doi:10.3390/data8060095 (CC0).</source>
        <translation>OpenNeuro ds004504: Miltiadous et al. 2023, doi:10.3390/data8060095 (CC0).</translation>
    </message>
    <message>
        <source>EEG Motor Movement/Imagery: Schalk et al. 2004, doi:10.13026/C28G6P, on PhysioNet (Goldberger et al. 2000) (ODC-By 1.0).</source>
        <translation>EEG Motor Movement/Imagery: Schalk et al. 2004, doi:10.13026/C28G6P, en PhysioNet (Goldberger et al. 2000) (ODC-By 1.0).</translation>
    </message>
    <message>
        <source>Mumtaz 2016, figshare 4244171 (CC BY 4.0).</source>
        <translation>Mumtaz 2016, figshare 4244171 (CC BY 4.0).</translation>
    </message>
    <message>
        <source>dementia: AUC</source>
        <translation>dementia: AUC</translation>
    </message>
    <message>
        <source>dementia: Sensitivity</source>
        <translation>dementia: Sensibilidad</translation>
    </message>
    <message>
        <source>dementia: Specificity</source>
        <translation>dementia: Especificidad</translation>
    </message>
    <message>
        <source>background: people called abnormal</source>
        <translation>background: personas clasificadas como anormales</translation>
    </message>
    <message>
        <source>background: recordings called abnormal</source>
        <translation>background: registros clasificados como anormales</translation>
    </message>
    <message>
        <source>AUC, all together</source>
        <translation>AUC, en total</translation>
    </message>
    <message>
        <source>Accuracy, all together</source>
        <translation>Exactitud, en total</translation>
    </message>
    <message>
        <source>Sensitivity, all together</source>
        <translation>Sensibilidad, en total</translation>
    </message>
    <message>
        <source>Specificity, all together</source>
        <translation>Especificidad, en total</translation>
    </message>
    <message>
        <source>Macro F1, all together</source>
        <translation>F1 macro, en total</translation>
    </message>
    <message>
        <source>Artificially slowed normals called abnormal</source>
        <translation>Normales enlentecidos artificialmente clasificados como anormales</translation>
    </message>
    <message>
        <source>It never declares a recording normal: a low score rules nothing out.</source>
        <translation>Nunca declara normal un registro: una puntuación baja no descarta nada.</translation>
    </message>
    <message>
        <source>Its figures hold only for people, states and machines like those it was trained on.</source>
        <translation>Sus métricas solo valen para personas, estados y equipos como los del entrenamiento.</translation>
    </message>
    <message>
        <source>CHB-MIT Scalp EEG: Shoeb 2009; Guttag 2010, doi:10.13026/C2K01R, on PhysioNet (Goldberger et al. 2000) (ODC-By 1.0).</source>
        <translation>CHB-MIT Scalp EEG: Shoeb 2009; Guttag 2010, doi:10.13026/C2K01R, en PhysioNet (Goldberger et al. 2000) (ODC-By 1.0).</translation>
    </message>
    <message>
        <source>Siena Scalp EEG: Detti 2020, doi:10.13026/5d4a-j060, on PhysioNet (CC BY 4.0).</source>
        <translation>Siena Scalp EEG: Detti 2020, doi:10.13026/5d4a-j060, en PhysioNet (CC BY 4.0).</translation>
    </message>
    <message>
        <source>EEG Motor Movement/Imagery: Schalk et al. 2004, doi:10.13026/C28G6P, on PhysioNet (ODC-By 1.0).</source>
        <translation>EEG Motor Movement/Imagery: Schalk et al. 2004, doi:10.13026/C28G6P, en PhysioNet (ODC-By 1.0).</translation>
    </message>
    <message>
        <source>0.938 (0.888 to 0.976)</source>
        <translation>0,938 (0,888 a 0,976)</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Exactitud</translation>
    </message>
    <message>
        <source>0.835 (0.752 to 0.897)</source>
        <translation>0,835 (0,752 a 0,897)</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>0.672 (0.527 to 0.789)</source>
        <translation>0,672 (0,527 a 0,789)</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Especificidad</translation>
    </message>
    <message>
        <source>0.975 (0.960 to 0.991)</source>
        <translation>0,975 (0,960 a 0,991)</translation>
    </message>
    <message>
        <source>Macro F1</source>
        <translation>F1 macro</translation>
    </message>
    <message>
        <source>0.827 (0.742 to 0.891)</source>
        <translation>0,827 (0,742 a 0,891)</translation>
    </message>
    <message>
        <source>Seizures</source>
        <translation>Crisis</translation>
    </message>
    <message>
        <source>Share of seizures found</source>
        <translation>Proporción de crisis detectadas</translation>
    </message>
    <message>
        <source>Share of seizure-free seconds flagged</source>
        <translation>Proporción de segundos sin crisis señalados</translation>
    </message>
    <message>
        <source>Event sensitivity (SzCORE)</source>
        <translation>Sensibilidad por evento (SzCORE)</translation>
    </message>
    <message>
        <source>Event precision (SzCORE)</source>
        <translation>Precisión por evento (SzCORE)</translation>
    </message>
    <message>
        <source>Event F1 (SzCORE)</source>
        <translation>F1 por evento (SzCORE)</translation>
    </message>
    <message>
        <source>False events (SzCORE)</source>
        <translation>Eventos falsos (SzCORE)</translation>
    </message>
    <message>
        <source>False events per hour (SzCORE)</source>
        <translation>Eventos falsos por hora (SzCORE)</translation>
    </message>
    <message>
        <source>Hours of EEG</source>
        <translation>Horas de EEG</translation>
    </message>
    <message>
        <source>AUC by second, in &quot;seizure&quot;</source>
        <translation>AUC por segundo, en &quot;seizure&quot;</translation>
    </message>
    <message>
        <source>Share of seizures found, in &quot;seizure&quot;</source>
        <translation>Proporción de crisis detectadas, en &quot;seizure&quot;</translation>
    </message>
    <message>
        <source>Share of seizure-free seconds flagged, in &quot;seizure&quot;</source>
        <translation>Proporción de segundos sin crisis señalados, en &quot;seizure&quot;</translation>
    </message>
    <message>
        <source>False events (SzCORE), in &quot;seizure&quot;</source>
        <translation>Eventos falsos (SzCORE), en &quot;seizure&quot;</translation>
    </message>
    <message>
        <source>Share of seizure-free seconds flagged, in &quot;background&quot;</source>
        <translation>Proporción de segundos sin crisis señalados, en &quot;background&quot;</translation>
    </message>
    <message>
        <source>False events (SzCORE), in &quot;background&quot;</source>
        <translation>Eventos falsos (SzCORE), en &quot;background&quot;</translation>
    </message>
    <message>
        <source>It has seen no real sleep and no long recording between seizures. Its false events were counted on waking adults and on the minute after a seizure, so expect more in a night&apos;s recording.</source>
        <translation>No ha visto sueño real ni registros interictales largos. Sus eventos falsos se contaron en adultos en vigilia y en el minuto posterior a una crisis; espere más en un registro de toda la noche.</translation>
    </message>
    <message>
        <source>It has seen no newborn and no patient in intensive care. Periodic discharges and rhythmic delta may be flagged.</source>
        <translation>No ha visto recién nacidos ni pacientes en cuidados intensivos. Puede señalar descargas periódicas y delta rítmico.</translation>
    </message>
    <message>
        <source>It misses most easily seizures of under 20 s and those of low voltage. It often marks a seizure only from where its rhythm is plain, so read back from the marked onset.</source>
        <translation>Pasa por alto sobre todo las crisis de menos de 20 s y las de bajo voltaje. A menudo solo marca la crisis desde donde su ritmo es evidente; lea también el trazado anterior al inicio marcado.</translation>
    </message>
    <message>
        <source>The features, the settings and the threshold were chosen on the people it is measured on, so the figures are somewhat optimistic.</source>
        <translation>Las características, los ajustes y el umbral se eligieron con las mismas personas en que se mide, por lo que las métricas son algo optimistas.</translation>
    </message>
    <message>
        <source>The score ranks seconds. It is no probability of a seizure in any clinic.</source>
        <translation>La puntuación ordena los segundos. No es la probabilidad de una crisis en ningún centro.</translation>
    </message>
    <message>
        <source>Findings are suggestions for a clinician. No finding does not mean no seizure.</source>
        <translation>Los hallazgos son sugerencias para el médico. La ausencia de hallazgos no significa ausencia de crisis.</translation>
    </message>
    <message>
        <source>It learned to reject slow-wave sleep, spindles, chewing and strong alpha from synthetic examples. A seizure that looks like one of these may be missed.</source>
        <translation>Aprendió a rechazar el sueño de ondas lentas, los husos, la masticación y el alfa intenso con ejemplos sintéticos. Puede pasar por alto una crisis que se parezca a uno de ellos.</translation>
    </message>
    <message>
        <source>It scores each second by the spectrum, rhythm, evolution and spread of the double banana.</source>
        <translation>Puntúa cada segundo por el espectro, el ritmo, la evolución y la propagación en la doble banana.</translation>
    </message>
    <message>
        <source>Seizures in scalp EEG of children and adults</source>
        <translation>Crisis en el EEG de superficie de niños y adultos</translation>
    </message>
    <message>
        <source>99 seizures of 16 children (CHB-MIT) and 10 adults (Siena), as those data sets&apos; authors marked them, each with up to a minute of seizure-free EEG, and 41 minutes of 18 waking adults without known epilepsy. seizure + background: 202 recordings of 44 people. Distorted copies of them served as further examples.</source>
        <translation>99 crisis de 16 niños (CHB-MIT) y 10 adultos (Siena), tal como las marcaron los autores de esos conjuntos de datos, cada una con hasta un minuto de EEG sin crisis, y 41 minutos de 18 adultos en vigilia sin epilepsia conocida. seizure + background: 202 registros de 44 personas. Copias distorsionadas de ellos sirvieron de ejemplos adicionales.</translation>
    </message>
    <message>
        <source>Measured on 13456 seconds: 10-fold cross-validation, by person. Brackets give 95 % intervals over people.</source>
        <translation>Medido en 13456 segundos: validación cruzada de 10 particiones, por persona. Entre paréntesis, intervalos del 95 % sobre las personas.</translation>
    </message>
    <message>
        <source>False findings a minute (background)</source>
        <translation>Hallazgos falsos por minuto (background)</translation>
    </message>
    <message>
        <source>0.148 (0.000 to 0.335)</source>
        <translation>0,148 (0,000 a 0,335)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × background (background)</source>
        <translation>Descargas simuladas detectadas, a 4 × la actividad de fondo (background)</translation>
    </message>
    <message>
        <source>0.564 (0.490 to 0.635)</source>
        <translation>0,564 (0,490 a 0,635)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 to 10 × background (background)</source>
        <translation>Descargas simuladas detectadas, de 4 a 10 × la actividad de fondo (background)</translation>
    </message>
    <message>
        <source>0.873 (0.838 to 0.905)</source>
        <translation>0,873 (0,838 a 0,905)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × the average-referenced background (background)</source>
        <translation>Descargas simuladas detectadas, a 4 × la actividad de fondo en referencia promedio (background)</translation>
    </message>
    <message>
        <source>0.182 (0.117 to 0.258)</source>
        <translation>0,182 (0,117 a 0,258)</translation>
    </message>
    <message>
        <source>Simulated discharges found, in runs (background)</source>
        <translation>Descargas simuladas detectadas, en salvas (background)</translation>
    </message>
    <message>
        <source>0.446 (0.275 to 0.625)</source>
        <translation>0,446 (0,275 a 0,625)</translation>
    </message>
    <message>
        <source>False findings a minute, read as bipolar (background)</source>
        <translation>Hallazgos falsos por minuto, en lectura bipolar (background)</translation>
    </message>
    <message>
        <source>0.148 (0.033 to 0.281)</source>
        <translation>0,148 (0,033 a 0,281)</translation>
    </message>
    <message>
        <source>False findings a minute, with electrodes left out (background)</source>
        <translation>Hallazgos falsos por minuto, con electrodos excluidos (background)</translation>
    </message>
    <message>
        <source>0.099 (0.023 to 0.190)</source>
        <translation>0,099 (0,023 a 0,190)</translation>
    </message>
    <message>
        <source>False findings a minute (dementia)</source>
        <translation>Hallazgos falsos por minuto (dementia)</translation>
    </message>
    <message>
        <source>0.102 (0.051 to 0.167)</source>
        <translation>0,102 (0,051 a 0,167)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × background (dementia)</source>
        <translation>Descargas simuladas detectadas, a 4 × la actividad de fondo (dementia)</translation>
    </message>
    <message>
        <source>0.963 (0.948 to 0.975)</source>
        <translation>0,963 (0,948 a 0,975)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 to 10 × background (dementia)</source>
        <translation>Descargas simuladas detectadas, de 4 a 10 × la actividad de fondo (dementia)</translation>
    </message>
    <message>
        <source>0.983 (0.974 to 0.991)</source>
        <translation>0,983 (0,974 a 0,991)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × the average-referenced background (dementia)</source>
        <translation>Descargas simuladas detectadas, a 4 × la actividad de fondo en referencia promedio (dementia)</translation>
    </message>
    <message>
        <source>0.291 (0.246 to 0.333)</source>
        <translation>0,291 (0,246 a 0,333)</translation>
    </message>
    <message>
        <source>Simulated discharges found, in runs (dementia)</source>
        <translation>Descargas simuladas detectadas, en salvas (dementia)</translation>
    </message>
    <message>
        <source>0.958 (0.931 to 0.983)</source>
        <translation>0,958 (0,931 a 0,983)</translation>
    </message>
    <message>
        <source>False findings a minute, read as bipolar (dementia)</source>
        <translation>Hallazgos falsos por minuto, en lectura bipolar (dementia)</translation>
    </message>
    <message>
        <source>0.078 (0.039 to 0.120)</source>
        <translation>0,078 (0,039 a 0,120)</translation>
    </message>
    <message>
        <source>False findings a minute, with electrodes left out (dementia)</source>
        <translation>Hallazgos falsos por minuto, con electrodos excluidos (dementia)</translation>
    </message>
    <message>
        <source>0.082 (0.042 to 0.136)</source>
        <translation>0,082 (0,042 a 0,136)</translation>
    </message>
    <message>
        <source>0.986 (0.985 to 0.988)</source>
        <translation>0,986 (0,985 a 0,988)</translation>
    </message>
    <message>
        <source>0.851 (0.843 to 0.859)</source>
        <translation>0,851 (0,843 a 0,859)</translation>
    </message>
    <message>
        <source>0.646 (0.629 to 0.667)</source>
        <translation>0,646 (0,629 a 0,667)</translation>
    </message>
    <message>
        <source>0.998 (0.997 to 0.999)</source>
        <translation>0,998 (0,997 a 0,999)</translation>
    </message>
    <message>
        <source>0.835 (0.826 to 0.846)</source>
        <translation>0,835 (0,826 a 0,846)</translation>
    </message>
    <message>
        <source>Topographic error</source>
        <translation>Error topográfico</translation>
    </message>
    <message>
        <source>Quantisation error</source>
        <translation>Error de cuantización</translation>
    </message>
    <message>
        <source>Heterogeneous neurons</source>
        <translation>Neuronas heterogéneas</translation>
    </message>
    <message>
        <source>Inactive neurons</source>
        <translation>Neuronas inactivas</translation>
    </message>
    <message>
        <source>Accuracy of the map alone</source>
        <translation>Exactitud del mapa solo</translation>
    </message>
    <message>
        <source>False findings were counted on short waking recordings of adults. Expect more in sleep, in children and in intensive care.</source>
        <translation>Los hallazgos falsos se contaron en registros cortos de adultos en vigilia. Espere más en el sueño, en niños y en cuidados intensivos.</translation>
    </message>
    <message>
        <source>It has no rule for benign variants such as small sharp spikes, and may miss a discharge that falls on a blink, or a broad one at Fp1, Fp2 or the vertex.</source>
        <translation>No tiene ninguna regla para variantes benignas, como las pequeñas puntas agudas, y puede pasar por alto una descarga que coincida con un parpadeo, o una descarga ancha en Fp1, Fp2 o el vértex.</translation>
    </message>
    <message>
        <source>The cues and the threshold were chosen on the people it is measured on, so the figures are somewhat optimistic.</source>
        <translation>Los indicios y el umbral se eligieron con las mismas personas en que se mide, por lo que las métricas son algo optimistas.</translation>
    </message>
    <message>
        <source>A confidence ranks findings. It is no probability that a wave is epileptiform.</source>
        <translation>La confianza ordena los hallazgos. No es la probabilidad de que una onda sea epileptiforme.</translation>
    </message>
    <message>
        <source>Findings are suggestions for a clinician; finding none does not rule out epilepsy.</source>
        <translation>Los hallazgos son sugerencias para el médico; su ausencia no descarta la epilepsia.</translation>
    </message>
    <message>
        <source>Simulated discharges were added to the recordings, and unmarked waves are model-labelled. Sensitivity on simulated discharges is no clinical figure.</source>
        <translation>Se añadieron descargas simuladas a los registros, y las ondas no marcadas se etiquetan mediante un modelo. La sensibilidad con descargas simuladas no es una métrica clínica.</translation>
    </message>
    <message>
        <source>Transients that stand out from their background are placed on a Kohonen map (Azevedo 2014), and a classifier weighs their shape, field and surroundings.</source>
        <translation>Los transitorios que destacan de la actividad de fondo se sitúan en un mapa de Kohonen (Azevedo 2014), y un clasificador pondera su morfología, su campo y su entorno.</translation>
    </message>
    <message>
        <source>Spike detector, from simulated discharges</source>
        <translation>Detector de puntas, entrenado con descargas simuladas</translation>
    </message>
    <message>
        <source>No discharge of a patient was used. Simulated spikes, sharp waves, polyspikes and runs, and simulated rhythms and artefacts, were added to real waking EEG of adults without known epilepsy: raw EEG of volunteers (background), and cleaned EEG of older people with and without dementia (dementia). background + dementia: 94 recordings of 77 people (20 normal, 39 abnormal, 35 without a label). 0 marked and 29155 simulated discharges. Unmarked transients are model-labelled as background, blink or noise.</source>
        <translation>No se usó ninguna descarga de un paciente. Se añadieron puntas, ondas agudas, polipuntas y salvas simuladas, además de ritmos y artefactos simulados, a EEG real de vigilia de adultos sin epilepsia conocida: EEG sin procesar de voluntarios (background) y EEG limpio de personas mayores con y sin demencia (dementia). background + dementia: 94 registros de 77 personas (20 normales, 39 anormales, 35 sin etiqueta). 0 descargas marcadas y 29155 simuladas. Los transitorios no marcados se etiquetan mediante un modelo como actividad de fondo, parpadeo o ruido.</translation>
    </message>
    <message>
        <source>Measured on 12000 patterns: 5-fold cross-validation, by person. Brackets give 95 % intervals over people.</source>
        <translation>Medido en 12000 patrones: validación cruzada de 5 particiones, por persona. Entre paréntesis, intervalos del 95 % sobre las personas.</translation>
    </message>
    <message>
        <source>VE-CAM-S: Tesh et al., doi:10.60508/jfpq-mj80 (MIT), read by its authors.</source>
        <translation>VE-CAM-S: Tesh et al., doi:10.60508/jfpq-mj80 (MIT), leído por sus autores.</translation>
    </message>
    <message>
        <source>IIIC-IRR and SPaRCNet: Jing et al. 2023, doi:10.1212/WNL.0000000000201670 and doi:10.1212/WNL.0000000000207127 (ODC-By 1.0), with their experts&apos; votes.</source>
        <translation>IIIC-IRR y SPaRCNet: Jing et al. 2023, doi:10.1212/WNL.0000000000201670 y doi:10.1212/WNL.0000000000207127 (ODC-By 1.0), con los votos de sus expertos.</translation>
    </message>
    <message>
        <source>Each source left out in turn: AUC</source>
        <translation>Cada fuente excluida por turno: AUC</translation>
    </message>
    <message>
        <source>0.873 (0.812 to 0.925)</source>
        <translation>0,873 (0,812 a 0,925)</translation>
    </message>
    <message>
        <source>Each source left out in turn: Sensitivity</source>
        <translation>Cada fuente excluida por turno: sensibilidad</translation>
    </message>
    <message>
        <source>0.696 (0.595 to 0.795)</source>
        <translation>0,696 (0,595 a 0,795)</translation>
    </message>
    <message>
        <source>Each source left out in turn: normals called abnormal</source>
        <translation>Cada fuente excluida por turno: normales clasificados como anormales</translation>
    </message>
    <message>
        <source>0.054 (0.000 to 0.118)</source>
        <translation>0,054 (0,000 a 0,118)</translation>
    </message>
    <message>
        <source>dementia left out: AUC</source>
        <translation>dementia excluida: AUC</translation>
    </message>
    <message>
        <source>0.850 (0.747 to 0.938)</source>
        <translation>0,850 (0,747 a 0,938)</translation>
    </message>
    <message>
        <source>dementia left out: Sensitivity</source>
        <translation>dementia excluida: sensibilidad</translation>
    </message>
    <message>
        <source>0.436 (0.293 to 0.585)</source>
        <translation>0,436 (0,293 a 0,585)</translation>
    </message>
    <message>
        <source>dementia left out: normals called abnormal</source>
        <translation>dementia excluida: normales clasificados como anormales</translation>
    </message>
    <message>
        <source>eegmmidb left out: normals called abnormal</source>
        <translation>eegmmidb excluida: normales clasificados como anormales</translation>
    </message>
    <message>
        <source>mumtaz left out: normals called abnormal</source>
        <translation>mumtaz excluida: normales clasificados como anormales</translation>
    </message>
    <message>
        <source>0.130 (0.000 to 0.261)</source>
        <translation>0,130 (0,000 a 0,261)</translation>
    </message>
    <message>
        <source>ward left out: Sensitivity</source>
        <translation>ward excluida: sensibilidad</translation>
    </message>
    <message>
        <source>0.950 (0.872 to 1.000)</source>
        <translation>0,950 (0,872 a 1,000)</translation>
    </message>
    <message>
        <source>ward: AUC</source>
        <translation>ward: AUC</translation>
    </message>
    <message>
        <source>0.983 (0.949 to 1.000)</source>
        <translation>0,983 (0,949 a 1,000)</translation>
    </message>
    <message>
        <source>ward: Sensitivity</source>
        <translation>ward: sensibilidad</translation>
    </message>
    <message>
        <source>0.975 (0.933 to 1.000)</source>
        <translation>0,975 (0,933 a 1,000)</translation>
    </message>
    <message>
        <source>ward: Specificity</source>
        <translation>ward: especificidad</translation>
    </message>
    <message>
        <source>1.000 (1.000 to 1.000)</source>
        <translation>1,000 (1,000 a 1,000)</translation>
    </message>
    <message>
        <source>0.881 (0.792 to 0.948)</source>
        <translation>0,881 (0,792 a 0,948)</translation>
    </message>
    <message>
        <source>0.709 (0.573 to 0.833)</source>
        <translation>0,709 (0,573 a 0,833)</translation>
    </message>
    <message>
        <source>0.900 (0.788 to 1.000)</source>
        <translation>0,900 (0,788 a 1,000)</translation>
    </message>
    <message>
        <source>0.048 (0.000 to 0.121)</source>
        <translation>0,048 (0,000 a 0,121)</translation>
    </message>
    <message>
        <source>0.952 (0.915 to 0.977)</source>
        <translation>0,952 (0,915 a 0,977)</translation>
    </message>
    <message>
        <source>0.881 (0.826 to 0.929)</source>
        <translation>0,881 (0,826 a 0,929)</translation>
    </message>
    <message>
        <source>0.844 (0.767 to 0.915)</source>
        <translation>0,844 (0,767 a 0,915)</translation>
    </message>
    <message>
        <source>0.935 (0.872 to 0.985)</source>
        <translation>0,935 (0,872 a 0,985)</translation>
    </message>
    <message>
        <source>0.880 (0.822 to 0.928)</source>
        <translation>0,880 (0,822 a 0,928)</translation>
    </message>
    <message>
        <source>Dementia is a diagnosis, which stands in for mild slowing. The score is no test for dementia, and leaves much of it unflagged.</source>
        <translation>La demencia es un diagnóstico, que aquí hace las veces de enlentecimiento leve. La puntuación no es una prueba de demencia y deja buena parte sin señalar.</translation>
    </message>
    <message>
        <source>The ward&apos;s clips are teaching examples of marked abnormality. A subtle or focal one may get a low score.</source>
        <translation>Los fragmentos de planta son ejemplos docentes de anomalía marcada. Una sutil o focal puede recibir una puntuación baja.</translation>
    </message>
    <message>
        <source>The ward&apos;s clips name no patient, so one person may be on both sides of a split by person; not of one by source.</source>
        <translation>Los fragmentos de planta no identifican al paciente, así que una persona puede estar a ambos lados de una división por persona, pero no de una por fuente.</translation>
    </message>
    <message>
        <source>The features, the classifier and the prior were chosen on the people it is measured on, so the figures are somewhat optimistic.</source>
        <translation>Las características, el clasificador y la probabilidad a priori se eligieron con las mismas personas en que se mide, así que las cifras son algo optimistas.</translation>
    </message>
    <message>
        <source>The probability takes 45 % of recordings to be abnormal, and is not calibrated to any clinic.</source>
        <translation>La probabilidad supone que el 45 % de los registros son anormales y no está calibrada para ninguna clínica.</translation>
    </message>
    <message>
        <source>It needs 7 of the double banana&apos;s 14 pairs behind Fp1 and Fp2.</source>
        <translation>Necesita 7 de los 14 pares de la doble banana por detrás de Fp1 y Fp2.</translation>
    </message>
    <message>
        <source>This model learned from adults in one hospital&apos;s wards and intensive care, and from dementia, against healthy adults. Sedation, and drowsiness with no sleep near it, will raise it.</source>
        <translation>Este modelo aprendió de adultos de las plantas y los cuidados intensivos de un hospital, y de demencia, frente a adultos sanos. La sedación, y la somnolencia sin sueño cercano, elevan la puntuación.</translation>
    </message>
    <message>
        <source>Abnormal background in awake adults</source>
        <translation>Actividad de fondo anormal en adultos despiertos</translation>
    </message>
    <message>
        <source>Clips with slowing, periodic discharges, rhythmic delta, seizures or suppression from one hospital; people with Alzheimer&apos;s disease or frontotemporal dementia, and controls, from another; and healthy adults from two laboratories, raw, with eyes open and closed. Each recording also gave copies with other filters, noise, ECG, open eyes and fewer electrodes. Copies of the healthy adults, played at two thirds of their speed, served as further abnormal examples. dementia + background + ward: 135 recordings of 118 people (56 normal, 79 abnormal). Method: microstates, fields, profile (kmeans-lvq, k = 5); Logistic regression (balance=true, c=0.005, intercept_scale=10, scale=standard).</source>
        <translation>Fragmentos con enlentecimiento, descargas periódicas, delta rítmico, crisis o supresión, de un hospital; personas con enfermedad de Alzheimer o demencia frontotemporal, y controles, de otro; y adultos sanos de dos laboratorios, sin procesar, con ojos abiertos y cerrados. Cada registro dio también copias con otros filtros, ruido, ECG, ojos abiertos y menos electrodos. Copias de los adultos sanos, reproducidas a dos tercios de su velocidad, sirvieron como ejemplos anormales adicionales. dementia + background + ward: 135 registros de 118 personas (56 normales, 79 anormales). Método: microestados, campos, perfil (kmeans-lvq, k = 5); regresión logística (balance=true, c=0.005, intercept_scale=10, scale=standard).</translation>
    </message>
    <message>
        <source>Measured on 135 recordings: 3 × 5-fold cross-validation, by person. Brackets give 95 % intervals over people.</source>
        <translation>Medido en 135 registros: validación cruzada de 3 × 5 particiones, por persona. Los paréntesis dan intervalos del 95 % sobre las personas.</translation>
    </message>
</context>
<context>
    <name>nasion::Tr</name>
    <message>
        <source>there is no analysis named &quot;%1&quot;; choose from %2</source>
        <translation>no hay ningún análisis llamado &quot;%1&quot;; elija entre %2</translation>
    </message>
    <message>
        <source>this is a model for &quot;%1&quot;, which --only leaves out</source>
        <translation>este es un modelo para &quot;%1&quot;, que --only deja fuera</translation>
    </message>
    <message>
        <source>%1: skipped, because it is already done</source>
        <translation>%1: omitido, porque ya está hecho</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analizando</translation>
    </message>
    <message>
        <source>Triage table: %1</source>
        <translation>Tabla de triaje: %1</translation>
    </message>
    <message>
        <source>Run the detectors and trends, and write each recording&apos;s events, scores and summary</source>
        <translation>Ejecuta los detectores y las tendencias, y escribe los eventos, las puntuaciones y el resumen de cada registro</translation>
    </message>
    <message>
        <source>Recordings, or folders of them</source>
        <translation>Registros, o carpetas de registros</translation>
    </message>
    <message>
        <source>The folder for the results</source>
        <translation>La carpeta de los resultados</translation>
    </message>
    <message>
        <source>Use this model for its task; may be repeated</source>
        <translation>Usa este modelo en su tarea; puede repetirse</translation>
    </message>
    <message>
        <source>I/N: do only the I-th of N parts, from 1; then run merge</source>
        <translation>I/N: hace solo la parte I de N, desde 1; después ejecute merge</translation>
    </message>
    <message>
        <source>Also analyse what an earlier run finished</source>
        <translation>Analiza también lo que terminó una ejecución anterior</translation>
    </message>
    <message>
        <source>end the name in .tsv, .csv or .txt, or give --format</source>
        <translation>termine el nombre en .tsv, .csv o .txt, o indique --format</translation>
    </message>
    <message>
        <source>%1 with --times elapsed or --times clock</source>
        <translation>%1 con --times elapsed o --times clock</translation>
    </message>
    <message>
        <source>%1; saved as %2 instead.</source>
        <translation>%1; en su lugar, se guardó como %2.</translation>
    </message>
    <message>
        <source>Marks added: %1. Already there: %2.</source>
        <translation>Marcas añadidas: %1. Ya existentes: %2.</translation>
    </message>
    <message>
        <source>--anonymize needs --export</source>
        <translation>--anonymize requiere --export</translation>
    </message>
    <message>
        <source>The recording&apos;s own annotations, which --all includes: %1.</source>
        <translation>Anotaciones del propio registro, que --all incluye: %1.</translation>
    </message>
    <message>
        <source>List, import or export a recording&apos;s marks and accepted findings</source>
        <translation>Lista, importa o exporta las marcas y los hallazgos aceptados de un registro</translation>
    </message>
    <message>
        <source>An EDF or BDF recording</source>
        <translation>Un registro EDF o BDF</translation>
    </message>
    <message>
        <source>Add the events of a table or an annotation file</source>
        <translation>Añade los eventos de una tabla o de un archivo de anotaciones</translation>
    </message>
    <message>
        <source>What hh:mm:ss counts from in an imported table</source>
        <translation>Desde dónde cuenta hh:mm:ss en una tabla importada</translation>
    </message>
    <message>
        <source>Who imported marks are credited to</source>
        <translation>A quién se atribuyen las marcas importadas</translation>
    </message>
    <message>
        <source>Write .tsv (BIDS and SzCORE), .csv, or .txt (MNE)</source>
        <translation>Escribe .tsv (BIDS y SzCORE), .csv o .txt (MNE)</translation>
    </message>
    <message>
        <source>The export&apos;s format, whatever its name</source>
        <translation>El formato de la exportación, sea cual sea su nombre</translation>
    </message>
    <message>
        <source>Export no dates, authors or free text</source>
        <translation>No exporta fechas, autores ni texto libre</translation>
    </message>
    <message>
        <source>Include the annotations of the recording&apos;s own file</source>
        <translation>Incluye las anotaciones del propio archivo del registro</translation>
    </message>
    <message>
        <source>List as JSON</source>
        <translation>Lista en JSON</translation>
    </message>
    <message>
        <source>events: %1</source>
        <translation>eventos: %1</translation>
    </message>
    <message>
        <source>Show how a data set is understood: people, classes, split and events</source>
        <translation>Muestra cómo se interpreta un conjunto de datos: personas, clases, división y eventos</translation>
    </message>
    <message>
        <source>Manifests or folders</source>
        <translation>Manifiestos o carpetas</translation>
    </message>
    <message>
        <source>Print the result as JSON</source>
        <translation>Muestra el resultado en JSON</translation>
    </message>
    <message>
        <source>%1; 95 % intervals in brackets</source>
        <translation>%1; intervalos del 95 % entre paréntesis</translation>
    </message>
    <message>
        <source>True class (rows) against decided class:</source>
        <translation>Clase real (filas) frente a clase predicha:</translation>
    </message>
    <message>
        <source>--from must be 0 or more, and --to must come after it</source>
        <translation>--from debe ser 0 o más, y --to debe ser posterior</translation>
    </message>
    <message>
        <source>Copy a recording or a clip, with its annotations, as EDF+ or BDF+</source>
        <translation>Copia un registro o un fragmento, con sus anotaciones, como EDF+ o BDF+</translation>
    </message>
    <message>
        <source>The copy; a name that ends in .bdf gives 24 bits</source>
        <translation>La copia; un nombre terminado en .bdf da 24 bits</translation>
    </message>
    <message>
        <source>The clip&apos;s start, in seconds</source>
        <translation>El inicio del fragmento, en segundos</translation>
    </message>
    <message>
        <source>The clip&apos;s end, in seconds</source>
        <translation>El final del fragmento, en segundos</translation>
    </message>
    <message>
        <source>Remove names, codes, dates and free text</source>
        <translation>Elimina nombres, códigos, fechas y texto libre</translation>
    </message>
    <message>
        <source>Format:   %1</source>
        <translation>Formato:  %1</translation>
    </message>
    <message>
        <source>Start:    %1</source>
        <translation>Inicio:   %1</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconocido</translation>
    </message>
    <message>
        <source>Duration: %1</source>
        <translation>Duración: %1</translation>
    </message>
    <message>
        <source>Channels: %1</source>
        <translation>Canales:  %1</translation>
    </message>
    <message>
        <source>Gaps: %1</source>
        <translation>Huecos: %1</translation>
    </message>
    <message>
        <source>Annotations: %1</source>
        <translation>Anotaciones: %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>Describe a recording, and list what was repaired in reading it</source>
        <translation>Describe un registro y lista lo que se reparó al leerlo</translation>
    </message>
    <message>
        <source>An EDF or BDF file</source>
        <translation>Un archivo EDF o BDF</translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation>Muestra en JSON</translation>
    </message>
    <message>
        <source>Nasion: EEG review from the command line.</source>
        <translation>Nasion: revisión de EEG desde la línea de comandos.</translation>
    </message>
    <message>
        <source>How many threads to use (default: all cores)</source>
        <translation>Cuántos hilos usar (por defecto: todos los núcleos)</translation>
    </message>
    <message>
        <source>A recording; or several, a folder or a manifest, for a group</source>
        <translation>Un registro; o, para un grupo, varios, una carpeta o un manifiesto</translation>
    </message>
    <message>
        <source>Start here, in seconds</source>
        <translation>Empieza aquí, en segundos</translation>
    </message>
    <message>
        <source>End here, in seconds</source>
        <translation>Termina aquí, en segundos</translation>
    </message>
    <message>
        <source>Whether seconds and channels with artefact are left out</source>
        <translation>Si se excluyen los segundos y los canales con artefacto</translation>
    </message>
    <message>
        <source>--from must be 0 or more, and less than --to</source>
        <translation>--from debe ser 0 o más, y menor que --to</translation>
    </message>
    <message>
        <source>the recording ends at %1 s</source>
        <translation>el registro termina en %1 s</translation>
    </message>
    <message>
        <source>Gather the results of analyze&apos;s shards, and write their triage table</source>
        <translation>Reúne los resultados de las partes de analyze y escribe su tabla de triaje</translation>
    </message>
    <message>
        <source>The shards&apos; --out folders, or the one that they shared</source>
        <translation>Las carpetas --out de las partes, o la que compartieron</translation>
    </message>
    <message>
        <source>Where to gather them (default: the first folder)</source>
        <translation>Dónde reunirlos (por defecto: la primera carpeta)</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3</source>
        <translation>%1 debe estar entre %2 y %3</translation>
    </message>
    <message>
        <source>How many maps, 2 to 19 (default: 4)</source>
        <translation>Cuántos mapas, de 2 a 19 (por defecto: 4)</translation>
    </message>
    <message>
        <source>How peaks are clustered (default: modified-kmeans)</source>
        <translation>Cómo se agrupan los picos (por defecto: modified-kmeans)</translation>
    </message>
    <message>
        <source>LO,HI in Hz (default: 1,30); off takes the signal as it is, artefact included</source>
        <translation>LO,HI en Hz (por defecto: 1,30); off usa la señal tal cual, con los artefactos</translation>
    </message>
    <message>
        <source>Random starts, of which the best counts (default: 100)</source>
        <translation>Inicializaciones aleatorias, de las que vale la mejor (por defecto: 100)</translation>
    </message>
    <message>
        <source>The seed of all that is random (default: 1)</source>
        <translation>La semilla de todo lo aleatorio (por defecto: 1)</translation>
    </message>
    <message>
        <source>Dissolve shorter runs, in ms (default: 30; 0 keeps all)</source>
        <translation>Disuelve los segmentos más cortos que esto, en ms (por defecto: 30; 0 los conserva todos)</translation>
    </message>
    <message>
        <source>Windowed smoothing, this many ms to each side (default: none)</source>
        <translation>Suavizado por ventana, con estos ms a cada lado (por defecto: ninguno)</translation>
    </message>
    <message>
        <source>What each agreeing neighbour counts (default: 5)</source>
        <translation>El peso de cada vecino concordante (por defecto: 5)</translation>
    </message>
    <message>
        <source>Leave samples that fit worse unassigned (default: 0)</source>
        <translation>Deja sin asignar las muestras con un ajuste peor que este (por defecto: 0)</translation>
    </message>
    <message>
        <source>LO,HI: also rate each k of this range, and suggest one</source>
        <translation>LO,HI: evalúa también cada k de este rango y sugiere uno</translation>
    </message>
    <message>
        <source>Tune the maps to a data set&apos;s classes, from the clustered maps or random ones</source>
        <translation>Ajusta los mapas a las clases de un conjunto de datos, partiendo de los mapas agrupados o de mapas aleatorios</translation>
    </message>
    <message>
        <source>Backfit the maps of this file instead of clustering</source>
        <translation>Retroajusta los mapas de este archivo en vez de agrupar</translation>
    </message>
    <message>
        <source>Save the maps to this file</source>
        <translation>Guarda los mapas en este archivo</translation>
    </message>
    <message>
        <source>--lvq needs a data set whose recordings have classes</source>
        <translation>--lvq requiere un conjunto de datos cuyos registros tengan clases</translation>
    </message>
    <message>
        <source>--band must be off, or two rising frequencies such as 1,30</source>
        <translation>--band debe ser off, o dos frecuencias crecientes, como 1,30</translation>
    </message>
    <message>
        <source>--criteria must be a range within 2,19</source>
        <translation>--criteria debe ser un rango dentro de 2,19</translation>
    </message>
    <message>
        <source>maps are not saved under the name of a recording</source>
        <translation>los mapas no se guardan con el nombre de un registro</translation>
    </message>
    <message>
        <source>%1 peaks on %2 electrodes; GEV %3 % at the peaks; %4 s analysed, %5 s left out as artefact</source>
        <translation>%1 picos en %2 electrodos; GEV del %3 % en los picos; %4 s analizados, %5 s excluidos como artefacto</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>GEV (%)</source>
        <translation>GEV (%)</translation>
    </message>
    <message>
        <source>Coverage (%)</source>
        <translation>Cobertura (%)</translation>
    </message>
    <message>
        <source>Per second</source>
        <translation>Por segundo</translation>
    </message>
    <message>
        <source>Duration (ms)</source>
        <translation>Duración (ms)</translation>
    </message>
    <message>
        <source>Silhouette</source>
        <translation>Silueta</translation>
    </message>
    <message>
        <source>suggested</source>
        <translation>sugerido</translation>
    </message>
    <message>
        <source>LVQ: the error on held-out peaks went from %1 % to %2 %</source>
        <translation>LVQ: el error en los picos reservados para prueba pasó del %1 % al %2 %</translation>
    </message>
    <message>
        <source>Not analysed: %1</source>
        <translation>No analizado: %1</translation>
    </message>
    <message>
        <source>Microstate maps and their statistics</source>
        <translation>Mapas de microestados y sus estadísticas</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>en uso</translation>
    </message>
    <message>
        <source>shipped</source>
        <translation>de fábrica</translation>
    </message>
    <message>
        <source>List the model library, or choose the model that a detector uses</source>
        <translation>Lista la biblioteca de modelos, o elige el modelo que usa un detector</translation>
    </message>
    <message>
        <source>Copy this model into the library, and use it</source>
        <translation>Copia este modelo en la biblioteca y pasa a usarlo</translation>
    </message>
    <message>
        <source>Go back to this task&apos;s shipped model</source>
        <translation>Vuelve al modelo de fábrica de esta tarea</translation>
    </message>
    <message>
        <source>Print the models with their cards as JSON</source>
        <translation>Muestra los modelos con sus fichas en JSON</translation>
    </message>
    <message>
        <source>--trace-pages must be 0 or more</source>
        <translation>--trace-pages debe ser 0 o más</translation>
    </message>
    <message>
        <source>Write a PDF of a recording&apos;s review and findings</source>
        <translation>Escribe un PDF con la revisión y los hallazgos de un registro</translation>
    </message>
    <message>
        <source>The PDF</source>
        <translation>El PDF</translation>
    </message>
    <message>
        <source>How many accepted findings get a page of trace at most (default: %1)</source>
        <translation>Cuántos hallazgos aceptados, como máximo, reciben una página de trazado (por defecto: %1)</translation>
    </message>
    <message>
        <source>Give times by the clock</source>
        <translation>Indica los tiempos por la hora del reloj</translation>
    </message>
    <message>
        <source>there is no channel %1; it has %2, counted from 0</source>
        <translation>no hay canal %1; son %2, contados desde 0</translation>
    </message>
    <message>
        <source>the file holds no data</source>
        <translation>el archivo no contiene datos</translation>
    </message>
    <message>
        <source>Print one channel: seconds, a tab, and the value (voltages in µV)</source>
        <translation>Muestra un canal: segundos, un tabulador y el valor (voltajes en µV)</translation>
    </message>
    <message>
        <source>Its index, from 0</source>
        <translation>Su índice, desde 0</translation>
    </message>
    <message>
        <source>Trust the header&apos;s unit even when it seems wrong</source>
        <translation>Confía en la unidad de la cabecera aunque parezca errónea</translation>
    </message>
    <message>
        <source>--shard needs I/N, with I from 1 to N</source>
        <translation>--shard requiere I/N, con I de 1 a N</translation>
    </message>
    <message>
        <source>--people makes a cohort, so --out must name a folder</source>
        <translation>--people crea una cohorte, así que --out debe indicar una carpeta</translation>
    </message>
    <message>
        <source>--rest and --slowing are for one recording, so --out must end in .edf or .bdf</source>
        <translation>--rest y --slowing son para un solo registro, así que --out debe terminar en .edf o .bdf</translation>
    </message>
    <message>
        <source>--out needs a path</source>
        <translation>--out requiere una ruta</translation>
    </message>
    <message>
        <source>Write a synthetic recording or a labelled cohort, with the true events</source>
        <translation>Escribe un registro sintético o una cohorte etiquetada, con los eventos verdaderos</translation>
    </message>
    <message>
        <source>A .edf or .bdf file for one recording, or a folder for a cohort</source>
        <translation>Un archivo .edf o .bdf para un registro, o una carpeta para una cohorte</translation>
    </message>
    <message>
        <source>The length of a recording (default: 600, or 240 in a cohort)</source>
        <translation>La duración de un registro (por defecto: 600, o 240 en una cohorte)</translation>
    </message>
    <message>
        <source>The same seed gives the same files (default: 1)</source>
        <translation>La misma semilla da los mismos archivos (por defecto: 1)</translation>
    </message>
    <message>
        <source>Samples per second (default: 256)</source>
        <translation>Muestras por segundo (por defecto: 256)</translation>
    </message>
    <message>
        <source>The size of a cohort (default: 12)</source>
        <translation>El tamaño de la cohorte (por defecto: 12)</translation>
    </message>
    <message>
        <source>Diffuse slowing, from 0 (the default) to 1</source>
        <translation>Enlentecimiento difuso, de 0 (por defecto) a 1</translation>
    </message>
    <message>
        <source>Only rest with the eyes closed, and no event</source>
        <translation>Solo reposo con los ojos cerrados, sin eventos</translation>
    </message>
    <message>
        <source>%1; %2 s analysed, %3 s left out as artefact</source>
        <translation>%1; %2 s analizados, %3 s excluidos como artefacto</translation>
    </message>
    <message>
        <source>No clear posterior peak</source>
        <translation>Sin pico posterior claro</translation>
    </message>
    <message>
        <source>Posterior dominant frequency: %1 Hz</source>
        <translation>Frecuencia dominante posterior: %1 Hz</translation>
    </message>
    <message>
        <source>µV² (share)</source>
        <translation>µV² (proporción)</translation>
    </message>
    <message>
        <source>the window must be 0.5 to 30 s long</source>
        <translation>la ventana debe durar de 0.5 a 30 s</translation>
    </message>
    <message>
        <source>Mean of %1 recordings: %2</source>
        <translation>Media de %1 registros: %2</translation>
    </message>
    <message>
        <source>Default: the average reference if possible, or else the double banana</source>
        <translation>Por defecto: la referencia promedio, si es posible; si no, la doble banana</translation>
    </message>
    <message>
        <source>In Hz (default: %1)</source>
        <translation>En Hz (por defecto: %1)</translation>
    </message>
    <message>
        <source>Welch&apos;s window in seconds (default: 2)</source>
        <translation>La ventana de Welch, en segundos (por defecto: 2)</translation>
    </message>
    <message>
        <source>Welch spectra and band powers, by channel and region</source>
        <translation>Espectros de Welch y potencias de banda, por canal y región</translation>
    </message>
    <message>
        <source>What to learn</source>
        <translation>Qué aprender</translation>
    </message>
    <message>
        <source>Manifests or folders; %1 stands for the recordings that you have reviewed</source>
        <translation>Manifiestos o carpetas; %1 representa los registros que usted ha revisado</translation>
    </message>
    <message>
        <source>recommended (the default), published, or another: see `tasks`</source>
        <translation>recommended (por defecto), published u otro: vea `tasks`</translation>
    </message>
    <message>
        <source>NAME=VALUE: one of the task&apos;s options; may be repeated</source>
        <translation>NAME=VALUE: una de las opciones de la tarea; puede repetirse</translation>
    </message>
    <message>
        <source>A file with these settings</source>
        <translation>Un archivo con estos ajustes</translation>
    </message>
    <message>
        <source>Cross-validate with this many folds</source>
        <translation>Validación cruzada con este número de particiones</translation>
    </message>
    <message>
        <source>Hold out this share (0 to 1) instead</source>
        <translation>En su lugar, reserva esta proporción (0 a 1) para prueba</translation>
    </message>
    <message>
        <source>Repeat the folds or the holdout this many times</source>
        <translation>Repite las particiones o el holdout este número de veces</translation>
    </message>
    <message>
        <source>Let one person be on both sides of a split, which flatters the figures</source>
        <translation>Permite que una persona esté en ambos lados de una división, lo que infla las métricas</translation>
    </message>
    <message>
        <source>The seed of all randomness (default: 1)</source>
        <translation>La semilla de toda la aleatoriedad (por defecto: 1)</translation>
    </message>
    <message>
        <source>Neither read nor keep cached features</source>
        <translation>No lee ni guarda características en caché</translation>
    </message>
    <message>
        <source>--set takes NAME=VALUE, not &quot;%1&quot;</source>
        <translation>--set admite NAME=VALUE, no &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a data set is required: a manifest or a folder</source>
        <translation>se requiere un conjunto de datos: un manifiesto o una carpeta</translation>
    </message>
    <message>
        <source>skipped %1: %2</source>
        <translation>omitido %1: %2</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>nota: %1</translation>
    </message>
    <message>
        <source>%1 (skipped: %2, such as %3: %4)</source>
        <translation>%1 (omitidos: %2, como %3: %4)</translation>
    </message>
    <message>
        <source>%1 rows; %2</source>
        <translation>%1 filas; %2</translation>
    </message>
    <message>
        <source>Best row: %1, with %2</source>
        <translation>Mejor fila: %1, con %2</translation>
    </message>
    <message>
        <source>Nested estimate, the figure to quote: %1</source>
        <translation>Estimación anidada, la métrica que debe citarse: %1</translation>
    </message>
    <message>
        <source>Friedman, %1: p = %2</source>
        <translation>Friedman, %1: p = %2</translation>
    </message>
    <message>
        <source>--inner-folds takes 0, or 2 to 100</source>
        <translation>--inner-folds admite 0, o de 2 a 100</translation>
    </message>
    <message>
        <source>Compare many settings, with tests of significance</source>
        <translation>Compara muchas configuraciones, con pruebas de significación</translation>
    </message>
    <message>
        <source>The folder for the tables; a run resumes from it</source>
        <translation>La carpeta de las tablas; la ejecución se reanuda a partir de ella</translation>
    </message>
    <message>
        <source>Of the nested estimate (default: 3); 0 leaves it out</source>
        <translation>De la estimación anidada (por defecto: 3); 0 la omite</translation>
    </message>
    <message>
        <source>I/N: run only this share; a last run without it merges them</source>
        <translation>I/N: ejecuta solo esta parte; una última ejecución sin la opción las reúne</translation>
    </message>
    <message>
        <source>Print the summary as JSON</source>
        <translation>Muestra el resumen en JSON</translation>
    </message>
    <message>
        <source>Classifiers, with their defaults:</source>
        <translation>Clasificadores, con sus valores por defecto:</translation>
    </message>
    <message>
        <source>Each also takes: %1</source>
        <translation>Todos admiten también: %1</translation>
    </message>
    <message>
        <source>List what can be trained, with presets, options and classifiers</source>
        <translation>Lista lo que puede entrenarse, con preajustes, opciones y clasificadores</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>esto es una carpeta, no un archivo</translation>
    </message>
    <message>
        <source>this is the name of a recording; a model&apos;s ends in %1</source>
        <translation>este es el nombre de un registro; el de un modelo termina en %1</translation>
    </message>
    <message>
        <source>Train a model, and validate it by person</source>
        <translation>Entrena un modelo y lo valida por persona</translation>
    </message>
    <message>
        <source>The model file to write</source>
        <translation>El archivo de modelo que se escribirá</translation>
    </message>
    <message>
        <source>Only train; the model&apos;s card then has no figures</source>
        <translation>Solo entrena; la ficha del modelo queda sin métricas</translation>
    </message>
    <message>
        <source>%1: the screenshot cannot be written</source>
        <translation>%1: no se puede escribir la captura de pantalla</translation>
    </message>
    <message>
        <source>Screenshot: %1</source>
        <translation>Captura de pantalla: %1</translation>
    </message>
    <message>
        <source>there is no display, so the findings are printed and a screenshot is saved</source>
        <translation>no hay pantalla, así que se listan los hallazgos y se guarda una captura</translation>
    </message>
    <message>
        <source>give one recording, or --demo</source>
        <translation>indique un solo registro, o --demo</translation>
    </message>
    <message>
        <source>--at needs a time in seconds</source>
        <translation>--at requiere un tiempo en segundos</translation>
    </message>
    <message>
        <source>there is no view named &quot;%1&quot;</source>
        <translation>no hay ninguna vista llamada &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Abnormal background</source>
        <translation>Actividad de fondo anormal</translation>
    </message>
    <message>
        <source>the model needs %1 s of unbroken signal</source>
        <translation>el modelo necesita %1 s de señal continua</translation>
    </message>
    <message>
        <source>artefact or a flat signal spoils every epoch</source>
        <translation>los artefactos o una señal plana inutilizan todas las épocas</translation>
    </message>
    <message>
        <source>Probability of an abnormal background: %1</source>
        <translation>Probabilidad de actividad de fondo anormal: %1</translation>
    </message>
    <message>
        <source>A low probability does not show that the recording is normal.</source>
        <translation>Una probabilidad baja no demuestra que el registro sea normal.</translation>
    </message>
    <message>
        <source>Interpolated from the other electrodes, which makes the probability less reliable: %1.</source>
        <translation>Interpolados a partir de los demás electrodos, lo que hace menos fiable la probabilidad: %1.</translation>
    </message>
    <message>
        <source>In %1 of %2 epochs, a flat or noisy electrode was interpolated.</source>
        <translation>En %1 de %2 épocas se interpoló un electrodo plano o ruidoso.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no group of features; join some of these with +: %2</source>
        <translation>&quot;%1&quot; no es un grupo de características; una algunos de estos con +: %2</translation>
    </message>
    <message>
        <source>this is no abnormality model</source>
        <translation>este no es un modelo de anormalidad</translation>
    </message>
    <message>
        <source>this abnormality model was made by a newer version of Nasion</source>
        <translation>este modelo de anormalidad se creó con una versión más reciente de Nasion</translation>
    </message>
    <message>
        <source>Background rules</source>
        <translation>Reglas de la actividad de fondo</translation>
    </message>
    <message>
        <source>Fixed thresholds on band powers and voltages of the double banana. Each finding gives the numbers that raised it.</source>
        <translation>Umbrales fijos sobre las potencias de banda y los voltajes de la doble banana. Cada hallazgo indica las cifras que lo originaron.</translation>
    </message>
    <message>
        <source>None: nothing is trained.</source>
        <translation>Ninguno: no se entrena nada.</translation>
    </message>
    <message>
        <source>Slowing at one electrode alone is taken for artefact.</source>
        <translation>El enlentecimiento en un único electrodo se toma por artefacto.</translation>
    </message>
    <message>
        <source>The confidence says how far a threshold is passed. It is no probability.</source>
        <translation>La confianza indica cuánto se supera un umbral. No es una probabilidad.</translation>
    </message>
    <message>
        <source>Slowing, asymmetry and suppression</source>
        <translation>Enlentecimiento, asimetría y supresión</translation>
    </message>
    <message>
        <source>Posterior rhythm: %1 Hz</source>
        <translation>Ritmo posterior: %1 Hz</translation>
    </message>
    <message>
        <source>Only %1 of the double banana&apos;s 18 pairs could be used.</source>
        <translation>Solo se pudieron usar %1 de las 18 derivaciones de la doble banana.</translation>
    </message>
    <message>
        <source>Delta %1 %, theta %2 %, alpha %3 % of the power; slow waves of %4 µV RMS on both sides</source>
        <translation>Delta %1 %, theta %2 %, alfa %3 % de la potencia; ondas lentas bilaterales de %4 µV RMS</translation>
    </message>
    <message>
        <source>the file holds only bipolar channels, and the model&apos;s microstates and connectivity need electrodes against a common reference</source>
        <translation>el archivo solo contiene canales bipolares, y los microestados y la conectividad del modelo requieren electrodos contra una referencia común</translation>
    </message>
    <message>
        <source>the recording has %1 good electrodes of the 10-20 system, and the model needs %2</source>
        <translation>el registro tiene %1 electrodos válidos del sistema 10-20, y el modelo necesita %2</translation>
    </message>
    <message>
        <source>%1: slow waves of %2 µV RMS, %3 times those of %4, with %5 % of the power</source>
        <translation>%1: ondas lentas de %2 µV RMS, %3 veces las de %4, con el %5 % de la potencia</translation>
    </message>
    <message>
        <source>The left side has %1 % of the right&apos;s amplitude at 4-13 Hz, in %2 pairs</source>
        <translation>El lado izquierdo tiene el %1 % de la amplitud del derecho en 4-13 Hz, en %2 derivaciones</translation>
    </message>
    <message>
        <source>The right side has %1 % of the left&apos;s amplitude at 4-13 Hz, in %2 pairs</source>
        <translation>El lado derecho tiene el %1 % de la amplitud del izquierdo en 4-13 Hz, en %2 derivaciones</translation>
    </message>
    <message>
        <source>%1: under 10 µV for %2 % of the time, with %3 bursts of %4 µV, %5 s apart</source>
        <translation>%1: por debajo de 10 µV el %2 % del tiempo, con %3 brotes de %4 µV, a intervalos de %5 s</translation>
    </message>
    <message>
        <source>Under 10 µV for %1 % of the time, typically %2 µV from peak to peak</source>
        <translation>Por debajo de 10 µV el %1 % del tiempo, típicamente %2 µV pico a pico</translation>
    </message>
    <message>
        <source>Seizures</source>
        <translation>Crisis</translation>
    </message>
    <message>
        <source>Quantifiers</source>
        <translation>Cuantificadores</translation>
    </message>
    <message>
        <source>Coma outcome</source>
        <translation>Pronóstico del coma</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Tendencias</translation>
    </message>
    <message>
        <source>nine stretches of 2 s with signal are needed, and the recording has %1</source>
        <translation>se necesitan nueve tramos de 2 s con señal, y el registro tiene %1</translation>
    </message>
    <message>
        <source>Interpolated by spherical splines: %1.</source>
        <translation>Interpolados mediante splines esféricos: %1.</translation>
    </message>
    <message>
        <source>At %1 Hz the recording holds nothing above %2 Hz, and the model reads up to %3 Hz.</source>
        <translation>A %1 Hz, el registro no contiene nada por encima de %2 Hz, y el modelo lee hasta %3 Hz.</translation>
    </message>
    <message>
        <source>%1; suppression ratio %2 %</source>
        <translation>%1; tasa de supresión del %2 %</translation>
    </message>
    <message>
        <source>Suppression was not measured, because %1.</source>
        <translation>No se midió la supresión, porque %1.</translation>
    </message>
    <message>
        <source>the recording has no stretch of 2 s with signal</source>
        <translation>el registro no tiene ningún tramo de 2 s con señal</translation>
    </message>
    <message>
        <source>a grid has 5 or 7 cells on a side, not %1</source>
        <translation>una cuadrícula tiene 5 o 7 celdas por lado, no %1</translation>
    </message>
    <message>
        <source>Abnormal EEG</source>
        <translation>EEG anormal</translation>
    </message>
    <message>
        <source>By the attention rule, %1 votes are enough for &quot;%2&quot;.</source>
        <translation>Por la regla de atención, bastan %1 votos para &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>For research use only: %1 of 9 stretches vote &quot;%2&quot;</source>
        <translation>Solo para investigación: %1 de 9 tramos votan por &quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1 of 9 stretches vote &quot;%2&quot;</source>
        <translation>%1 de 9 tramos votan por &quot;%2&quot;</translation>
    </message>
    <message>
        <source>This model reads nine stretches of 2 s; the rest was not examined.</source>
        <translation>Este modelo lee nueve tramos de 2 s; el resto no se examinó.</translation>
    </message>
    <message>
        <source>One of nine stretches; it votes &quot;%1&quot;</source>
        <translation>Uno de los nueve tramos; vota por &quot;%1&quot;</translation>
    </message>
    <message>
        <source>In its validation, this model did no better than chance.</source>
        <translation>En su validación, este modelo no superó al azar.</translation>
    </message>
    <message>
        <source>the model was not made for stretches that this program can read</source>
        <translation>el modelo no se hizo para tramos que este programa pueda leer</translation>
    </message>
    <message>
        <source>the model was written by a newer Nasion</source>
        <translation>el modelo fue escrito por un Nasion más reciente</translation>
    </message>
    <message>
        <source>the model&apos;s classes do not match its weights</source>
        <translation>las clases del modelo no corresponden a sus pesos</translation>
    </message>
    <message>
        <source>Marks left out, because they overlap another or lack 2 s of signal: %1.</source>
        <translation>Marcas excluidas, por solaparse con otra o no tener 2 s de señal: %1.</translation>
    </message>
    <message>
        <source>Nine of the %1 marked stretches were used, spread evenly.</source>
        <translation>Se usaron nueve de los %1 tramos marcados, repartidos uniformemente.</translation>
    </message>
    <message>
        <source>Too few clean stretches were found; stretches that may hold artefacts: %1.</source>
        <translation>No hay suficientes tramos limpios; tramos que pueden contener artefactos: %1.</translation>
    </message>
    <message>
        <source>Marked stretches left out, because they hold no signal: %1.</source>
        <translation>Tramos marcados excluidos, por no contener señal: %1.</translation>
    </message>
    <message>
        <source>Low voltage, partly suppressed</source>
        <translation>Bajo voltaje, con supresión parcial</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Continuo</translation>
    </message>
    <message>
        <source>Nearly continuous</source>
        <translation>Casi continuo</translation>
    </message>
    <message>
        <source>Discontinuous</source>
        <translation>Discontinuo</translation>
    </message>
    <message>
        <source>Burst-suppression</source>
        <translation>Brote-supresión</translation>
    </message>
    <message>
        <source>Suppressed</source>
        <translation>Suprimido</translation>
    </message>
    <message>
        <source>Seizure</source>
        <translation>Crisis</translation>
    </message>
    <message>
        <source>Spike</source>
        <translation>Punta</translation>
    </message>
    <message>
        <source>Spikes</source>
        <translation>Puntas</translation>
    </message>
    <message>
        <source>Suppression</source>
        <translation>Supresión</translation>
    </message>
    <message>
        <source>Focal slowing</source>
        <translation>Enlentecimiento focal</translation>
    </message>
    <message>
        <source>Diffuse slowing</source>
        <translation>Enlentecimiento difuso</translation>
    </message>
    <message>
        <source>Asymmetry</source>
        <translation>Asimetría</translation>
    </message>
    <message>
        <source>Slow posterior rhythm</source>
        <translation>Ritmo posterior lento</translation>
    </message>
    <message>
        <source>the model is damaged: its content does not match its checksum</source>
        <translation>el modelo está dañado: su contenido no coincide con su suma de verificación</translation>
    </message>
    <message>
        <source>not analysed, because %1</source>
        <translation>no analizado, porque %1</translation>
    </message>
    <message>
        <source>not finished</source>
        <translation>sin terminar</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>medido</translation>
    </message>
    <message>
        <source>analysed; no finding</source>
        <translation>analizado; ningún hallazgo</translation>
    </message>
    <message>
        <source>1 finding</source>
        <translation>1 hallazgo</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
    <message>
        <source>the recording is longer than %1 days</source>
        <translation>el registro dura más de %1 días</translation>
    </message>
    <message>
        <source>the recording has no whole second of signal</source>
        <translation>el registro no tiene ningún segundo entero de señal</translation>
    </message>
    <message>
        <source>Missing or marked bad, so not searched for seizures: %1.</source>
        <translation>Ausentes o marcados como defectuosos, y por ello sin búsqueda de crisis: %1.</translation>
    </message>
    <message>
        <source>Flat most of the time, and then not searched for seizures: %1.</source>
        <translation>Planos la mayor parte del tiempo, y en esos períodos sin búsqueda de crisis: %1.</translation>
    </message>
    <message>
        <source>fewer than %1 pairs of the double banana carry a signal</source>
        <translation>menos de %1 derivaciones de la doble banana tienen señal</translation>
    </message>
    <message>
        <source>%1 of flat signal was not searched for seizures.</source>
        <translation>No se buscaron crisis en %1 de señal plana.</translation>
    </message>
    <message>
        <source>the recording is shorter than %1 s</source>
        <translation>el registro dura menos de %1 s</translation>
    </message>
    <message>
        <source>Seizure-like activity near %1 Hz</source>
        <translation>Actividad sugestiva de crisis en torno a %1 Hz</translation>
    </message>
    <message>
        <source>Rhythm slowing from %1 to %2 Hz</source>
        <translation>Ritmo que se enlentece de %1 a %2 Hz</translation>
    </message>
    <message>
        <source>Rhythm quickening from %1 to %2 Hz</source>
        <translation>Ritmo que se acelera de %1 a %2 Hz</translation>
    </message>
    <message>
        <source>%1 Hz rhythm</source>
        <translation>Ritmo de %1 Hz</translation>
    </message>
    <message>
        <source>Seizure-like activity for %1</source>
        <translation>Actividad sugestiva de crisis durante %1</translation>
    </message>
    <message>
        <source>%1, %2, up to %3 µV, first strongest at %4</source>
        <translation>%1, %2, hasta %3 µV, con máximo inicial en %4</translation>
    </message>
    <message>
        <source>the model&apos;s list of features is damaged</source>
        <translation>la lista de características del modelo está dañada</translation>
    </message>
    <message>
        <source>the model needs the feature &quot;%1&quot;, which this version lacks</source>
        <translation>el modelo necesita la característica &quot;%1&quot;, que esta versión no tiene</translation>
    </message>
    <message>
        <source>the model was made by a newer version of Nasion</source>
        <translation>el modelo se creó con una versión más reciente de Nasion</translation>
    </message>
    <message>
        <source>the model&apos;s threshold must lie between 0 and 1</source>
        <translation>el umbral del modelo debe estar entre 0 y 1</translation>
    </message>
    <message>
        <source>Delta</source>
        <translation>Delta</translation>
    </message>
    <message>
        <source>Theta</source>
        <translation>Theta</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>Beta</source>
        <translation>Beta</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gamma</translation>
    </message>
    <message>
        <source>there must be 1 to 12 bands</source>
        <translation>debe haber de 1 a 12 bandas</translation>
    </message>
    <message>
        <source>each band needs a name of its own, with no comma in it</source>
        <translation>cada banda necesita un nombre distinto, sin comas</translation>
    </message>
    <message>
        <source>the band &quot;%1&quot; must run upwards, between 0 and 1024 Hz</source>
        <translation>la banda &quot;%1&quot; debe ser creciente, entre 0 y 1024 Hz</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no band; write one as alpha:8-13</source>
        <translation>&quot;%1&quot; no es una banda; escríbala como alpha:8-13</translation>
    </message>
    <message>
        <source>a spectrum needs at least 0.5 s of signal</source>
        <translation>un espectro necesita al menos 0,5 s de señal</translation>
    </message>
    <message>
        <source>it is shorter than one window</source>
        <translation>es más corto que una ventana</translation>
    </message>
    <message>
        <source>%1 was skipped: %2</source>
        <translation>Se omitió %1: %2</translation>
    </message>
    <message>
        <source>no recording of the group can be used (%1)</source>
        <translation>no se puede usar ningún registro del grupo (%1)</translation>
    </message>
    <message>
        <source>the signal holds values that are not numbers</source>
        <translation>la señal contiene valores que no son números</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Average reference</source>
        <translation>Referencia promedio</translation>
    </message>
    <message>
        <source>Double banana</source>
        <translation>Doble banana</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>Como se registró</translation>
    </message>
    <message>
        <source>no average reference, because %1</source>
        <translation>sin referencia promedio, porque %1</translation>
    </message>
    <message>
        <source>no spectra, because too many channels are flat or bad (%1)</source>
        <translation>sin espectros, porque hay demasiados canales planos o defectuosos (%1)</translation>
    </message>
    <message>
        <source>no spectra, because this montage has no EEG channel with a known unit</source>
        <translation>sin espectros, porque este montaje no tiene ningún canal de EEG con unidad conocida</translation>
    </message>
    <message>
        <source>Frontal</source>
        <translation>Frontal</translation>
    </message>
    <message>
        <source>Central</source>
        <translation>Central</translation>
    </message>
    <message>
        <source>Temporal</source>
        <translation>Temporal</translation>
    </message>
    <message>
        <source>Parietal</source>
        <translation>Parietal</translation>
    </message>
    <message>
        <source>Occipital</source>
        <translation>Occipital</translation>
    </message>
    <message>
        <source>Left temporal</source>
        <translation>Temporal izquierda</translation>
    </message>
    <message>
        <source>Left parasagittal</source>
        <translation>Parasagital izquierda</translation>
    </message>
    <message>
        <source>Midline</source>
        <translation>Línea media</translation>
    </message>
    <message>
        <source>Right parasagittal</source>
        <translation>Parasagital derecha</translation>
    </message>
    <message>
        <source>Right temporal</source>
        <translation>Temporal derecha</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Todos los canales</translation>
    </message>
    <message>
        <source>the unit of the EEG channels is unknown (set it in the recording&apos;s details)</source>
        <translation>se desconoce la unidad de los canales de EEG (defínala en los detalles del registro)</translation>
    </message>
    <message>
        <source>the EEG is sampled at %1 Hz, and %2 to %3 Hz are needed</source>
        <translation>el EEG está muestreado a %1 Hz, y se necesitan de %2 a %3 Hz</translation>
    </message>
    <message>
        <source>Flat for most of the recording: %1.</source>
        <translation>Planos en la mayor parte del registro: %1.</translation>
    </message>
    <message>
        <source>Trends and signal quality</source>
        <translation>Tendencias y calidad de la señal</translation>
    </message>
    <message>
        <source>Spectrograms, aEEG, asymmetry, the suppression ratio, the alpha/delta ratio and signal quality, measured on the double banana. Nothing is trained, and artefact is not removed.</source>
        <translation>Espectrogramas, aEEG, asimetría, tasa de supresión, cociente alfa/delta y calidad de la señal, medidos en la doble banana. No se entrena nada ni se eliminan los artefactos.</translation>
    </message>
    <message>
        <source>no such file</source>
        <translation>el archivo no existe</translation>
    </message>
    <message>
        <source>this is not an ordinary file</source>
        <translation>este no es un archivo ordinario</translation>
    </message>
    <message>
        <source>cannot be read (%1)</source>
        <translation>no se puede leer (%1)</translation>
    </message>
    <message>
        <source>larger than the limit of %1 MB</source>
        <translation>supera el límite de %1 MB</translation>
    </message>
    <message>
        <source>cannot be written (%1)</source>
        <translation>no se puede escribir (%1)</translation>
    </message>
    <message>
        <source>the folder cannot be created</source>
        <translation>no se puede crear la carpeta</translation>
    </message>
    <message>
        <source>the field &quot;%1&quot; is missing or damaged</source>
        <translation>el campo &quot;%1&quot; falta o está dañado</translation>
    </message>
    <message>
        <source>damaged, or not a %1 file (%2)</source>
        <translation>está dañado, o no es un archivo %1 (%2)</translation>
    </message>
    <message>
        <source>not a %1 file</source>
        <translation>no es un archivo %1</translation>
    </message>
    <message>
        <source>written by a newer Nasion (format version %1; this one reads up to %2)</source>
        <translation>escrito por un Nasion más reciente (versión de formato %1; este lee hasta la %2)</translation>
    </message>
    <message>
        <source>this is the source, which is never overwritten; choose another name</source>
        <translation>este es el original, que nunca se sobrescribe; elija otro nombre</translation>
    </message>
    <message>
        <source>the comma in %1 could mark decimals or thousands; use a decimal point</source>
        <translation>la coma de %1 puede indicar decimales o miles; use punto decimal</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 no es un número</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>hay unas comillas que nunca se cierran</translation>
    </message>
    <message>
        <source>more cells than the %1 headings; put quotes around a cell that holds the separator</source>
        <translation>más celdas que los %1 encabezados; ponga entre comillas la celda que contenga el separador</translation>
    </message>
    <message>
        <source>more rows than the limit of %1</source>
        <translation>más filas que el límite de %1</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>no line has the heading &quot;%1&quot;</source>
        <translation>ninguna línea tiene el encabezado &quot;%1&quot;</translation>
    </message>
    <message>
        <source>more columns than the limit of %1</source>
        <translation>más columnas que el límite de %1</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8 and was read as Windows-1252. If its letters look wrong, save the file as UTF-8.</source>
        <translation>La línea %1 no está en UTF-8 y se leyó como Windows-1252. Si sus letras se ven mal, guarde el archivo como UTF-8.</translation>
    </message>
    <message>
        <source>this is a workbook or an archive; save the sheet as CSV</source>
        <translation>esto es un libro de cálculo o un archivo comprimido; guarde la hoja como CSV</translation>
    </message>
    <message>
        <source>not a text file</source>
        <translation>no es un archivo de texto</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>línea %1: %2</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>there is no EDF or BDF file in this folder</source>
        <translation>no hay ningún archivo EDF o BDF en esta carpeta</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>no hay memoria suficiente</translation>
    </message>
    <message>
        <source>no model is installed (train one in the Lab)</source>
        <translation>no hay ningún modelo instalado (entrene uno en el Laboratorio)</translation>
    </message>
    <message>
        <source>its model cannot be used: %1</source>
        <translation>su modelo no se puede usar: %1</translation>
    </message>
    <message>
        <source>this model is for the task &quot;%1&quot;, not &quot;%2&quot;</source>
        <translation>este modelo es para la tarea &quot;%1&quot;, no &quot;%2&quot;</translation>
    </message>
    <message>
        <source>no analysis uses models of the task &quot;%1&quot;</source>
        <translation>ningún análisis usa modelos de la tarea &quot;%1&quot;</translation>
    </message>
    <message>
        <source>only a model that was installed can be removed</source>
        <translation>solo se puede quitar un modelo que se haya instalado</translation>
    </message>
    <message>
        <source>cannot be removed</source>
        <translation>no se puede quitar</translation>
    </message>
    <message>
        <source>this file is not from an earlier analysis, so it is kept; choose another --out</source>
        <translation>este archivo no es de un análisis anterior, así que se conserva; elija otro --out</translation>
    </message>
    <message>
        <source>the analysis was interrupted</source>
        <translation>el análisis se interrumpió</translation>
    </message>
    <message>
        <source>no such folder</source>
        <translation>la carpeta no existe</translation>
    </message>
    <message>
        <source>the merge was interrupted</source>
        <translation>la fusión se interrumpió</translation>
    </message>
    <message>
        <source>%1: not analysed, because %2.</source>
        <translation>%1: sin analizar, porque %2.</translation>
    </message>
    <message>
        <source>the classifier was fitted on %1 features, not %2</source>
        <translation>el clasificador se ajustó con %1 características, no %2</translation>
    </message>
    <message>
        <source>there are no examples to learn from</source>
        <translation>no hay ejemplos de los que aprender</translation>
    </message>
    <message>
        <source>the examples and their labels do not match</source>
        <translation>los ejemplos y sus etiquetas no se corresponden</translation>
    </message>
    <message>
        <source>the classifier was made for %1 features and %2 classes, not %3 and %4</source>
        <translation>el clasificador se hizo para %1 características y %2 clases, no %3 y %4</translation>
    </message>
    <message>
        <source>unknown classifier &quot;%1&quot; (there are: %2)</source>
        <translation>clasificador desconocido &quot;%1&quot; (existen: %2)</translation>
    </message>
    <message>
        <source>the classifier %1 has no parameter &quot;%2&quot; (it has: %3)</source>
        <translation>el clasificador %1 no tiene el parámetro &quot;%2&quot; (tiene: %3)</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>un texto</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>uno de %1</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>un número de %1 a %2</translation>
    </message>
    <message>
        <source>%1 of the classifier %2 must be %3, not &quot;%4&quot;</source>
        <translation>%1 del clasificador %2 debe ser %3, no &quot;%4&quot;</translation>
    </message>
    <message>
        <source>Gaussian naive Bayes</source>
        <translation>Naive Bayes gaussiano</translation>
    </message>
    <message>
        <source>XGBoost failed: %1</source>
        <translation>XGBoost falló: %1</translation>
    </message>
    <message>
        <source>its trees cannot be read</source>
        <translation>no se pueden leer sus árboles</translation>
    </message>
    <message>
        <source>XGBoost</source>
        <translation>XGBoost</translation>
    </message>
    <message>
        <source>Gradient boosting</source>
        <translation>Gradient boosting</translation>
    </message>
    <message>
        <source>Random forest</source>
        <translation>Bosque aleatorio</translation>
    </message>
    <message>
        <source>kNN</source>
        <translation>kNN</translation>
    </message>
    <message>
        <source>Logistic regression</source>
        <translation>Regresión logística</translation>
    </message>
    <message>
        <source>layers of the classifier mlp must be like 100, 5x2 or 2n (at most 8 layers of %1 units), not &quot;%2&quot;</source>
        <translation>layers del clasificador mlp debe ser como 100, 5x2 o 2n (como máximo 8 capas de %1 unidades), no &quot;%2&quot;</translation>
    </message>
    <message>
        <source>MLP</source>
        <translation>MLP</translation>
    </message>
    <message>
        <source>Optimum-Path Forest</source>
        <translation>Bosque de caminos óptimos</translation>
    </message>
    <message>
        <source>QDA takes at most %1 features, not %2; reduce them with pca</source>
        <translation>QDA admite como máximo %1 características, no %2; redúzcalas con pca</translation>
    </message>
    <message>
        <source>QDA</source>
        <translation>QDA</translation>
    </message>
    <message>
        <source>SVM</source>
        <translation>SVM</translation>
    </message>
    <message>
        <source>Decision tree</source>
        <translation>Árbol de decisión</translation>
    </message>
    <message>
        <source>the network has branches without a path</source>
        <translation>la red tiene ramas sin camino</translation>
    </message>
    <message>
        <source>the network has branches that cannot be joined</source>
        <translation>la red tiene ramas que no se pueden unir</translation>
    </message>
    <message>
        <source>a network needs from 1 to 100 layers</source>
        <translation>una red necesita de 1 a 100 capas</translation>
    </message>
    <message>
        <source>a dropout rate must be at least 0 and under 1</source>
        <translation>la tasa de dropout debe ser al menos 0 y menor que 1</translation>
    </message>
    <message>
        <source>the network has a layer of the unknown kind &quot;%1&quot;</source>
        <translation>la red tiene una capa del tipo desconocido &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a network must end with its class scores</source>
        <translation>una red debe terminar en las puntuaciones de las clases</translation>
    </message>
    <message>
        <source>the series are too short for this network</source>
        <translation>las series son demasiado cortas para esta red</translation>
    </message>
    <message>
        <source>the network is too large</source>
        <translation>la red es demasiado grande</translation>
    </message>
    <message>
        <source>a network needs examples, each with a group and one of its classes</source>
        <translation>una red necesita ejemplos, cada uno con un grupo y una de sus clases</translation>
    </message>
    <message>
        <source>the epochs, batch size, patience and learning rate must be above zero</source>
        <translation>las épocas, el tamaño del lote, la paciencia y la tasa de aprendizaje deben ser mayores que cero</translation>
    </message>
    <message>
        <source>Epoch %1 of at most %2</source>
        <translation>Época %1 de un máximo de %2</translation>
    </message>
    <message>
        <source>the network&apos;s training diverged; try a lower learning rate</source>
        <translation>el entrenamiento de la red divergió; pruebe una tasa de aprendizaje menor</translation>
    </message>
    <message>
        <source>%1 samples cannot be cut into %2 equal pieces</source>
        <translation>%1 muestras no se pueden dividir en %2 trozos iguales</translation>
    </message>
    <message>
        <source>the reservoir is to read a series that is not there</source>
        <translation>el reservorio debe leer una serie que no existe</translation>
    </message>
    <message>
        <source>the examples do not have the size that the reservoirs were made for</source>
        <translation>los ejemplos no tienen el tamaño para el que se hicieron los reservorios</translation>
    </message>
    <message>
        <source>the reservoirs do not match their wiring</source>
        <translation>los reservorios no corresponden a su arquitectura</translation>
    </message>
    <message>
        <source>the reservoir&apos;s links are damaged</source>
        <translation>las conexiones del reservorio están dañadas</translation>
    </message>
    <message>
        <source>a reservoir needs from 3 to %1 neurons</source>
        <translation>un reservorio necesita de 3 a %1 neuronas</translation>
    </message>
    <message>
        <source>a reservoir&apos;s density, leak rate and weight deviation must be above 0 and at most 1</source>
        <translation>la densidad, la tasa de fuga y la desviación de los pesos de un reservorio deben ser mayores que 0 y como máximo 1</translation>
    </message>
    <message>
        <source>the map&apos;s labels are damaged</source>
        <translation>las etiquetas del mapa están dañadas</translation>
    </message>
    <message>
        <source>the map&apos;s lattice is neither rectangular nor hexagonal</source>
        <translation>la retícula del mapa no es rectangular ni hexagonal</translation>
    </message>
    <message>
        <source>the map&apos;s weights are damaged</source>
        <translation>los pesos del mapa están dañados</translation>
    </message>
    <message>
        <source>there is no pattern to train the map on</source>
        <translation>no hay ningún patrón con el que entrenar el mapa</translation>
    </message>
    <message>
        <source>a pattern holds a value that is not a number</source>
        <translation>un patrón contiene un valor que no es un número</translation>
    </message>
    <message>
        <source>a map&apos;s side is %1 to %2 neurons</source>
        <translation>el lado de un mapa tiene de %1 a %2 neuronas</translation>
    </message>
    <message>
        <source>a map trains for 1 to %1 epochs</source>
        <translation>un mapa se entrena de 1 a %1 épocas</translation>
    </message>
    <message>
        <source>a map&apos;s learning rates lie above 0 and up to 1, and its radius above 0</source>
        <translation>las tasas de aprendizaje de un mapa son mayores que 0 y llegan hasta 1, y su radio es mayor que 0</translation>
    </message>
    <message>
        <source>too few people: at least two are needed, to test on one who was not trained on</source>
        <translation>muy pocas personas: se necesitan al menos dos, para probar con una que no se usó en el entrenamiento</translation>
    </message>
    <message>
        <source>t-SNE takes at most %1 points, not %2</source>
        <translation>t-SNE admite como máximo %1 puntos, no %2</translation>
    </message>
    <message>
        <source>the maps have %1 electrodes, and the signal %2</source>
        <translation>los mapas tienen %1 electrodos, y la señal, %2</translation>
    </message>
    <message>
        <source>k must be from %1 to %2</source>
        <translation>k debe estar entre %1 y %2</translation>
    </message>
    <message>
        <source>the global field power has no peaks: the signal is flat or too short</source>
        <translation>la potencia de campo global no tiene picos: la señal es plana o demasiado corta</translation>
    </message>
    <message>
        <source>maps need at least 3 electrodes, and there are %1</source>
        <translation>los mapas necesitan al menos 3 electrodos, y hay %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no clustering method; these are: %2</source>
        <translation>&quot;%1&quot; no es un método de agrupamiento; los métodos son: %2</translation>
    </message>
    <message>
        <source>Modified k-means</source>
        <translation>k-medias modificado</translation>
    </message>
    <message>
        <source>k-means</source>
        <translation>k-medias</translation>
    </message>
    <message>
        <source>k-medoids</source>
        <translation>k-medoides</translation>
    </message>
    <message>
        <source>clustering needs at least one start</source>
        <translation>el agrupamiento necesita al menos una inicialización</translation>
    </message>
    <message>
        <source>DBSCAN finds %1 clusters at no radius: try a lower k or another method</source>
        <translation>DBSCAN no encuentra %1 grupos con ningún radio: pruebe un k menor u otro método</translation>
    </message>
    <message>
        <source>LVQ needs recordings of at least two classes</source>
        <translation>LVQ necesita registros de al menos dos clases</translation>
    </message>
    <message>
        <source>LVQ needs peaks of at least two classes</source>
        <translation>LVQ necesita picos de al menos dos clases</translation>
    </message>
    <message>
        <source>LVQ needs a map for each of the %1 classes, and k is %2</source>
        <translation>LVQ necesita un mapa para cada una de las %1 clases, y k es %2</translation>
    </message>
    <message>
        <source>LVQ needs a class for each peak, and maps of the same electrodes</source>
        <translation>LVQ necesita una clase para cada pico, y mapas con los mismos electrodos</translation>
    </message>
    <message>
        <source>the electrode &quot;%1&quot; is unknown or repeated</source>
        <translation>el electrodo &quot;%1&quot; es desconocido o está repetido</translation>
    </message>
    <message>
        <source>it must hold %1 to %2 maps, and a name for each</source>
        <translation>debe contener de %1 a %2 mapas, y un nombre para cada uno</translation>
    </message>
    <message>
        <source>map %1 does not have one number for each electrode</source>
        <translation>el mapa %1 no tiene un número para cada electrodo</translation>
    </message>
    <message>
        <source>map %1 is flat</source>
        <translation>el mapa %1 es plano</translation>
    </message>
    <message>
        <source>the recording holds only bipolar channels, and maps need electrodes with a common reference</source>
        <translation>el registro solo contiene canales bipolares, y los mapas requieren electrodos con una referencia común</translation>
    </message>
    <message>
        <source>no scalp maps, because %1</source>
        <translation>sin mapas topográficos, porque %1</translation>
    </message>
    <message>
        <source>no scalp maps, because too many channels are flat or broken (%1)</source>
        <translation>sin mapas topográficos, porque hay demasiados canales planos o defectuosos (%1)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no electrode of the 10-10 system</source>
        <translation>&quot;%1&quot; no es un electrodo del sistema 10-10</translation>
    </message>
    <message>
        <source>values that are not numbers</source>
        <translation>valores que no son números</translation>
    </message>
    <message>
        <source>flat signal</source>
        <translation>señal plana</translation>
    </message>
    <message>
        <source>very large signal</source>
        <translation>señal muy amplia</translation>
    </message>
    <message>
        <source>sudden jumps</source>
        <translation>saltos bruscos</translation>
    </message>
    <message>
        <source>muscle</source>
        <translation>músculo</translation>
    </message>
    <message>
        <source>blinks</source>
        <translation>parpadeos</translation>
    </message>
    <message>
        <source>its channels have different or unknown units</source>
        <translation>sus canales tienen unidades distintas o desconocidas</translation>
    </message>
    <message>
        <source>%1 was not recorded</source>
        <translation>%1 no se registró</translation>
    </message>
    <message>
        <source>too few electrodes share a reference with %1</source>
        <translation>muy pocos electrodos comparten referencia con %1</translation>
    </message>
    <message>
        <source>%1 and %2 share no reference</source>
        <translation>%1 y %2 no comparten referencia</translation>
    </message>
    <message>
        <source>it has no samples</source>
        <translation>no tiene muestras</translation>
    </message>
    <message>
        <source>the header is damaged: signal %1 has no valid number of samples</source>
        <translation>la cabecera está dañada: la señal %1 no tiene un número válido de muestras</translation>
    </message>
    <message>
        <source>the header is damaged: it has no valid number of signals</source>
        <translation>la cabecera está dañada: no tiene un número válido de señales</translation>
    </message>
    <message>
        <source>%1 signals are more than the limit of %2</source>
        <translation>%1 señales superan el límite de %2</translation>
    </message>
    <message>
        <source>the file ends inside its header</source>
        <translation>el archivo termina dentro de su cabecera</translation>
    </message>
    <message>
        <source>the header is damaged: its records hold no samples</source>
        <translation>la cabecera está dañada: sus bloques de datos no contienen muestras</translation>
    </message>
    <message>
        <source>the record size is above the limit of %1 MB</source>
        <translation>el tamaño del bloque de datos supera el límite de %1 MB</translation>
    </message>
    <message>
        <source>The header size disagrees with the number of signals; read as %1 bytes.</source>
        <translation>El tamaño de la cabecera no concuerda con el número de señales; se leyó como %1 bytes.</translation>
    </message>
    <message>
        <source>the header has no valid record duration, so the sampling rate is unknown</source>
        <translation>la cabecera no tiene una duración de bloque válida, así que se desconoce la frecuencia de muestreo</translation>
    </message>
    <message>
        <source>the sampling rate of %1 is above the limit of 1 MHz</source>
        <translation>la frecuencia de muestreo de %1 supera el límite de 1 MHz</translation>
    </message>
    <message>
        <source>the duration is above the limit of %1 s</source>
        <translation>la duración supera el límite de %1 s</translation>
    </message>
    <message>
        <source>The version field is not that of EDF or BDF; read by its content.</source>
        <translation>El campo de versión no es el de EDF ni el de BDF; se leyó según su contenido.</translation>
    </message>
    <message>
        <source>The header&apos;s record count is &quot;%1&quot;, but the file holds %2 whole records.</source>
        <translation>El número de bloques de la cabecera es &quot;%1&quot;, pero el archivo contiene %2 bloques enteros.</translation>
    </message>
    <message>
        <source>Bytes after the last whole record were ignored: %1.</source>
        <translation>Bytes ignorados tras el último bloque entero: %1.</translation>
    </message>
    <message>
        <source>The start date or time is not valid, so the start is unknown.</source>
        <translation>La fecha o la hora de inicio no es válida, así que se desconoce el inicio.</translation>
    </message>
    <message>
        <source>Marked %1, but it has no annotation signal; read as continuous.</source>
        <translation>Declarado como %1, pero sin señal de anotaciones; se leyó como continuo.</translation>
    </message>
    <message>
        <source>not an EDF file: it is empty</source>
        <translation>no es un archivo EDF: está vacío</translation>
    </message>
    <message>
        <source>not an EDF file</source>
        <translation>no es un archivo EDF</translation>
    </message>
    <message>
        <source>an annotation signal is above the limit of %1 MB in a record</source>
        <translation>una señal de anotaciones supera el límite de %1 MB por bloque</translation>
    </message>
    <message>
        <source>Malformed annotations were skipped: %1.</source>
        <translation>Anotaciones mal formadas omitidas: %1.</translation>
    </message>
    <message>
        <source>Annotations that lie outside the recording: %1.</source>
        <translation>Anotaciones situadas fuera del registro: %1.</translation>
    </message>
    <message>
        <source>Records with no time stamp, taken to follow the one before: %1.</source>
        <translation>Bloques sin sello de tiempo, tomados como continuación del anterior: %1.</translation>
    </message>
    <message>
        <source>Records whose time stamp goes back, taken to follow the one before: %1.</source>
        <translation>Bloques cuyo sello de tiempo retrocede, tomados como continuación del anterior: %1.</translation>
    </message>
    <message>
        <source>Marked continuous, but its time stamps show gaps: %1.</source>
        <translation>Declarado como continuo, pero sus sellos de tiempo muestran huecos: %1.</translation>
    </message>
    <message>
        <source>it has more annotations than the limit of %1</source>
        <translation>tiene más anotaciones que el límite de %1</translation>
    </message>
    <message>
        <source>its annotations&apos; text is above the limit of %1 MB</source>
        <translation>el texto de sus anotaciones supera el límite de %1 MB</translation>
    </message>
    <message>
        <source>it has more gaps than the limit of %1</source>
        <translation>tiene más huecos que el límite de %1</translation>
    </message>
    <message>
        <source>the file has become shorter since it was opened</source>
        <translation>el archivo se ha acortado desde que se abrió</translation>
    </message>
    <message>
        <source>the file was moved or deleted, or its drive is gone</source>
        <translation>el archivo se movió o se eliminó, o su disco ya no está</translation>
    </message>
    <message>
        <source>Annotations whose line breaks or tabs became spaces: %1.</source>
        <translation>Anotaciones cuyos saltos de línea o tabuladores pasaron a ser espacios: %1.</translation>
    </message>
    <message>
        <source>Annotations of more than %1 bytes, each written as several at one time: %2.</source>
        <translation>Anotaciones de más de %1 bytes, cada una escrita como varias en el mismo instante: %2.</translation>
    </message>
    <message>
        <source>cannot be written (the disk may be full)</source>
        <translation>no se puede escribir (puede que el disco esté lleno)</translation>
    </message>
    <message>
        <source>at most %1 signals can be written</source>
        <translation>se pueden escribir como máximo %1 señales</translation>
    </message>
    <message>
        <source>its samples and annotations do not fit EDFlib&apos;s largest record</source>
        <translation>sus muestras y anotaciones no caben en el mayor bloque de EDFlib</translation>
    </message>
    <message>
        <source>cannot be written (EDFlib error %1)</source>
        <translation>no se puede escribir (error %1 de EDFlib)</translation>
    </message>
    <message>
        <source>EDFlib does not accept its header</source>
        <translation>EDFlib no acepta su cabecera</translation>
    </message>
    <message>
        <source>A header field holds 80 ASCII characters, so &quot;%1&quot; became &quot;%2&quot;.</source>
        <translation>Un campo de la cabecera admite 80 caracteres ASCII, así que &quot;%1&quot; pasó a ser &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>its sampling rates fit no EDF record of up to 60 s</source>
        <translation>sus frecuencias de muestreo no encajan en ningún bloque EDF de hasta 60 s</translation>
    </message>
    <message>
        <source>the values of %1 are too large or too small for an EDF header</source>
        <translation>los valores de %1 son demasiado grandes o pequeños para una cabecera EDF</translation>
    </message>
    <message>
        <source>Double banana, midline first</source>
        <translation>Doble banana, línea media primero</translation>
    </message>
    <message>
        <source>Double banana, temporal first</source>
        <translation>Doble banana, temporales primero</translation>
    </message>
    <message>
        <source>Transverse</source>
        <translation>Transversal</translation>
    </message>
    <message>
        <source>Ear reference</source>
        <translation>Referencia auricular</translation>
    </message>
    <message>
        <source>Cz reference</source>
        <translation>Referencia en Cz</translation>
    </message>
    <message>
        <source>Laplacian</source>
        <translation>Laplaciano</translation>
    </message>
    <message>
        <source>there is no montage named &quot;%1&quot;</source>
        <translation>no hay ningún montaje llamado &quot;%1&quot;</translation>
    </message>
    <message>
        <source>No usable range, so shown uncalibrated: %1.</source>
        <translation>Sin rango utilizable, y por ello mostrados sin calibrar: %1.</translation>
    </message>
    <message>
        <source>EEG channels whose unit is unknown: %1.</source>
        <translation>Canales de EEG con unidad desconocida: %1.</translation>
    </message>
    <message>
        <source>The file holds no data.</source>
        <translation>El archivo no contiene datos.</translation>
    </message>
    <message>
        <source>%1 s at %2 Hz is too much to read at once</source>
        <translation>%1 s a %2 Hz es demasiado para leer de una vez</translation>
    </message>
    <message>
        <source>The montage needs a name.</source>
        <translation>El montaje necesita un nombre.</translation>
    </message>
    <message>
        <source>Row %1 needs an input 1, and a different input 2.</source>
        <translation>La fila %1 necesita una entrada 1 y una entrada 2 distinta.</translation>
    </message>
    <message>
        <source>A montage has 1 to %1 rows.</source>
        <translation>Un montaje tiene de 1 a %1 filas.</translation>
    </message>
    <message>
        <source>%1 was left out: marked bad</source>
        <translation>Se excluyó %1: marcado como defectuoso</translation>
    </message>
    <message>
        <source>%1 was left out: %2</source>
        <translation>Se excluyó %1: %2</translation>
    </message>
    <message>
        <source>Nearly all of this signal looks like artefact, so none of it was left out</source>
        <translation>Casi toda esta señal parece artefacto, así que no se excluyó nada</translation>
    </message>
    <message>
        <source>the signals are sampled at %1 Hz, and at least 10 Hz are needed</source>
        <translation>las señales están muestreadas a %1 Hz, y se necesitan al menos 10 Hz</translation>
    </message>
    <message>
        <source>the band %1 to %2 Hz cannot be filtered from a signal sampled at %3 Hz</source>
        <translation>no se puede filtrar la banda de %1 a %2 Hz de una señal muestreada a %3 Hz</translation>
    </message>
    <message>
        <source>there is no signal from %1 to %2</source>
        <translation>no hay señal de %1 a %2</translation>
    </message>
    <message>
        <source>a microstate map needs one value for each electrode</source>
        <translation>un mapa de microestado necesita un valor para cada electrodo</translation>
    </message>
    <message>
        <source>a microstate stay needs one of the maps, and at least a millisecond</source>
        <translation>la permanencia en un microestado necesita uno de los mapas y al menos un milisegundo</translation>
    </message>
    <message>
        <source>a simulated recording lasts from 1 to %1 seconds</source>
        <translation>un registro simulado dura de 1 a %1 segundos</translation>
    </message>
    <message>
        <source>a simulated recording has a rate from %1 to %2 Hz</source>
        <translation>un registro simulado tiene una frecuencia de muestreo de %1 a %2 Hz</translation>
    </message>
    <message>
        <source>the diffuse slowing lies between 0 and 1</source>
        <translation>el enlentecimiento difuso va de 0 a 1</translation>
    </message>
    <message>
        <source>the posterior rhythm lies between 2 and 20 Hz</source>
        <translation>el ritmo posterior va de 2 a 20 Hz</translation>
    </message>
    <message>
        <source>a simulated recording needs an electrode</source>
        <translation>un registro simulado necesita un electrodo</translation>
    </message>
    <message>
        <source>interpolation needs at least 3 electrodes, and there are %1</source>
        <translation>la interpolación necesita al menos 3 electrodos, y hay %1</translation>
    </message>
    <message>
        <source>The header says %1, but the scalp channels are far too large for that; read as µV.</source>
        <translation>La cabecera indica %1, pero los canales de cuero cabelludo son demasiado amplios para ello; se leyeron como µV.</translation>
    </message>
    <message>
        <source>the recording holds no data to write</source>
        <translation>el registro no contiene datos que escribir</translation>
    </message>
    <message>
        <source>the clip holds no data; the recording runs from 0 to %1 s</source>
        <translation>el fragmento no contiene datos; el registro va de 0 a %1 s</translation>
    </message>
    <message>
        <source>its gaps would become %1 of zeros; export a clip of each part instead</source>
        <translation>sus huecos se convertirían en %1 de ceros; en su lugar, exporte un fragmento de cada parte</translation>
    </message>
    <message>
        <source>The clip runs from %1 to %2 s, to hold whole records of the recording.</source>
        <translation>El fragmento va de %1 a %2 s, para contener bloques enteros del registro.</translation>
    </message>
    <message>
        <source>EDF+ dates run from 1985 to 2084, so the start is written as unknown.</source>
        <translation>Las fechas de EDF+ van de 1985 a 2084, así que el inicio se escribe como desconocido.</translation>
    </message>
    <message>
        <source>Annotations that were cut at the clip&apos;s ends: %1.</source>
        <translation>Anotaciones cortadas en los extremos del fragmento: %1.</translation>
    </message>
    <message>
        <source>Gaps, filled with zeros and annotated BAD_ACQ_SKIP: %1.</source>
        <translation>Huecos, rellenados con ceros y anotados como BAD_ACQ_SKIP: %1.</translation>
    </message>
    <message>
        <source>Rounded to fit %1 bits (a name that ends in .bdf gives 24): %2.</source>
        <translation>Redondeados para caber en %1 bits (un nombre terminado en .bdf da 24): %2.</translation>
    </message>
    <message>
        <source>Labels changed to fit 16 ASCII characters: %1.</source>
        <translation>Etiquetas modificadas para caber en 16 caracteres ASCII: %1.</translation>
    </message>
    <message>
        <source>Channels with no samples, left out: %1.</source>
        <translation>Canales sin muestras, excluidos: %1.</translation>
    </message>
    <message>
        <source>a clock time cannot be placed, since the recording&apos;s start is unknown</source>
        <translation>no se puede situar una hora del reloj, pues se desconoce el inicio del registro</translation>
    </message>
    <message>
        <source>line %1: %2 fits both as elapsed time and as clock time; say which</source>
        <translation>línea %1: %2 vale como tiempo transcurrido y como hora del reloj; indique cuál</translation>
    </message>
    <message>
        <source>%1 is not a time</source>
        <translation>%1 no es un tiempo válido</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet&apos;s number for a date; format the column as a date and time</source>
        <translation>%1 es el número de una fecha en la hoja de cálculo; dé a la columna formato de fecha y hora</translation>
    </message>
    <message>
        <source>the onset is missing</source>
        <translation>falta el inicio</translation>
    </message>
    <message>
        <source>expected an onset, a duration and a description</source>
        <translation>se esperaba un inicio, una duración y una descripción</translation>
    </message>
    <message>
        <source>expected a start, a stop and a label</source>
        <translation>se esperaba un inicio, un final y una etiqueta</translation>
    </message>
    <message>
        <source>this seizure has no end</source>
        <translation>esta crisis no tiene final indicado</translation>
    </message>
    <message>
        <source>this seizure has no start</source>
        <translation>esta crisis no tiene inicio indicado</translation>
    </message>
    <message>
        <source>this summary does not list %1</source>
        <translation>este resumen no incluye %1</translation>
    </message>
    <message>
        <source>Line %1 holds totals and was skipped.</source>
        <translation>La línea %1 contiene totales y se omitió.</translation>
    </message>
    <message>
        <source>Labels were taken from the column %1.</source>
        <translation>Las etiquetas se tomaron de la columna %1.</translation>
    </message>
    <message>
        <source>No column is headed &quot;duration&quot; or &quot;end&quot;, so every event is an instant.</source>
        <translation>Ninguna columna se llama &quot;duration&quot; o &quot;end&quot;, así que cada evento es un instante.</translation>
    </message>
    <message>
        <source>Times were read as clock times; the recording starts at %1.</source>
        <translation>Los tiempos se leyeron como horas del reloj; el registro empieza a las %1.</translation>
    </message>
    <message>
        <source>Rows with no label, named &quot;event&quot;: %1.</source>
        <translation>Filas sin etiqueta, llamadas &quot;event&quot;: %1.</translation>
    </message>
    <message>
        <source>the WFDB annotation file is cut short</source>
        <translation>el archivo de anotaciones WFDB está truncado</translation>
    </message>
    <message>
        <source>the WFDB annotation file is damaged</source>
        <translation>el archivo de anotaciones WFDB está dañado</translation>
    </message>
    <message>
        <source>its seizures&apos; starts and ends do not pair up</source>
        <translation>los inicios y los finales de sus crisis no se emparejan</translation>
    </message>
    <message>
        <source>Annotations whose free text was replaced: %1.</source>
        <translation>Anotaciones cuyo texto libre se sustituyó: %1.</translation>
    </message>
    <message>
        <source>an export never replaces a review file; choose another name</source>
        <translation>una exportación nunca reemplaza un archivo de revisión; elija otro nombre</translation>
    </message>
    <message>
        <source>%1 is labelled %2, as the review says.</source>
        <translation>%1 recibe la etiqueta %2, según la revisión.</translation>
    </message>
    <message>
        <source>EDF cannot say that these channels are marked bad: %1.</source>
        <translation>EDF no puede indicar que estos canales están marcados como defectuosos: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s start, %1, is not this recording&apos;s; its times were taken to count from the first sample.</source>
        <translation>El inicio del archivo, %1, no es el de este registro; sus tiempos se contaron desde la primera muestra.</translation>
    </message>
    <message>
        <source>Times were moved by %1 s, the difference between the two files&apos; starts.</source>
        <translation>Los tiempos se desplazaron %1 s, la diferencia entre los inicios de ambos archivos.</translation>
    </message>
    <message>
        <source>the event ends before it starts</source>
        <translation>el evento termina antes de empezar</translation>
    </message>
    <message>
        <source>the time is too large to be seconds from the recording&apos;s start</source>
        <translation>el tiempo es demasiado grande para ser segundos desde el inicio del registro</translation>
    </message>
    <message>
        <source>Background rows (bckg), which mark no event: %1.</source>
        <translation>Filas de actividad de fondo (bckg), que no marcan ningún evento: %1.</translation>
    </message>
    <message>
        <source>Events that lie outside the recording, and were kept: %1.</source>
        <translation>Eventos situados fuera del registro, que se conservaron: %1.</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Revisado</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>En curso</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Sin revisar</translation>
    </message>
    <message>
        <source>unnamed</source>
        <translation>sin nombre</translation>
    </message>
    <message>
        <source>a time is out of range</source>
        <translation>un tiempo está fuera de rango</translation>
    </message>
    <message>
        <source>a decision is neither accepted nor rejected</source>
        <translation>una decisión no es de aceptación ni de rechazo</translation>
    </message>
    <message>
        <source>two items have one id</source>
        <translation>dos elementos tienen el mismo id</translation>
    </message>
    <message>
        <source>damaged (%1)</source>
        <translation>dañado (%1)</translation>
    </message>
    <message>
        <source>cannot be written (its folder is read-only, full or gone)</source>
        <translation>no se puede escribir (su carpeta es de solo lectura, está llena o ya no existe)</translation>
    </message>
    <message>
        <source>another program keeps it locked</source>
        <translation>otro programa lo mantiene bloqueado</translation>
    </message>
    <message>
        <source>would be larger than the limit of %1 MB</source>
        <translation>superaría el límite de %1 MB</translation>
    </message>
    <message>
        <source>belongs to another recording, or this one has changed since; rename it, and import it if its marks are wanted</source>
        <translation>pertenece a otro registro, o este ha cambiado desde entonces; cámbiele el nombre, e impórtelo si quiere sus marcas</translation>
    </message>
    <message>
        <source>Sharp wave</source>
        <translation>Onda aguda</translation>
    </message>
    <message>
        <source>Spike-and-slow-wave</source>
        <translation>Punta-onda lenta</translation>
    </message>
    <message>
        <source>Slowing</source>
        <translation>Enlentecimiento</translation>
    </message>
    <message>
        <source>Blink</source>
        <translation>Parpadeo</translation>
    </message>
    <message>
        <source>Muscle</source>
        <translation>Músculo</translation>
    </message>
    <message>
        <source>Electrode artefact</source>
        <translation>Artefacto de electrodo</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>Ojos abiertos</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>Ojos cerrados</translation>
    </message>
    <message>
        <source>Hyperventilation</source>
        <translation>Hiperventilación</translation>
    </message>
    <message>
        <source>Photic stimulation</source>
        <translation>Fotoestimulación</translation>
    </message>
    <message>
        <source>Polyspike</source>
        <translation>Polipunta</translation>
    </message>
    <message>
        <source>Periodic discharges</source>
        <translation>Descargas periódicas</translation>
    </message>
    <message>
        <source>Rhythmic delta</source>
        <translation>Delta rítmico</translation>
    </message>
    <message>
        <source>Burst suppression</source>
        <translation>Brote-supresión</translation>
    </message>
    <message>
        <source>Normal variant</source>
        <translation>Variante normal</translation>
    </message>
    <message>
        <source>Drowsy</source>
        <translation>Somnolencia</translation>
    </message>
    <message>
        <source>Asleep</source>
        <translation>Sueño</translation>
    </message>
    <message>
        <source>Eye movement</source>
        <translation>Movimiento ocular</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Movimiento</translation>
    </message>
    <message>
        <source>Chewing</source>
        <translation>Masticación</translation>
    </message>
    <message>
        <source>Clinical event</source>
        <translation>Evento clínico</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Medicación</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Events that are no seizures, left out: %1.</source>
        <translation>Eventos que no son crisis, excluidos: %1.</translation>
    </message>
    <message>
        <source>Texts with characters that MNE cannot read, which are written as codes: %1.</source>
        <translation>Textos con caracteres que MNE no puede leer, escritos como códigos: %1.</translation>
    </message>
    <message>
        <source>Events written without their channels: %1.</source>
        <translation>Eventos escritos sin sus canales: %1.</translation>
    </message>
    <message>
        <source>resampling failed (%1)</source>
        <translation>el remuestreo falló (%1)</translation>
    </message>
    <message>
        <source>the option %1 must be FROM-TO, from %2 to %3 and at least %4 apart, not &quot;%5&quot;</source>
        <translation>la opción %1 debe ser INICIO-FIN, de %2 a %3 y con una diferencia de al menos %4, no &quot;%5&quot;</translation>
    </message>
    <message>
        <source>the option stretch must be at most 600 s long</source>
        <translation>la opción stretch debe durar como máximo 600 s</translation>
    </message>
    <message>
        <source>Not every recording has A1 and A2, so the maps have 19 electrodes, not 21.</source>
        <translation>No todos los registros tienen A1 y A2, así que los mapas tienen 19 electrodos, no 21.</translation>
    </message>
    <message>
        <source>recordings</source>
        <translation>registros</translation>
    </message>
    <message>
        <source>Published (Küster 2022)</source>
        <translation>Publicado (Küster 2022)</translation>
    </message>
    <message>
        <source>Microstates of seconds 180 to 190 from k-means and LVQ, with a tuned random forest. A sweep compares three ways to the prototypes, k of 8 and 16, and three tuned classifiers.</source>
        <translation>Microestados de los segundos 180 a 190 por k-medias y LVQ, con un bosque aleatorio optimizado. El barrido compara tres formas de obtener los prototipos, k de 8 y 16 y tres clasificadores optimizados.</translation>
    </message>
    <message>
        <source>Published (Nascimento 2024)</source>
        <translation>Publicado (Nascimento 2024)</translation>
    </message>
    <message>
        <source>Microstates of seconds 175 to 210 from k-medoids, with kNN. A sweep compares five clusterings, k from 2 to 19, 55 classifiers and nine test shares.</source>
        <translation>Microestados de los segundos 175 a 210 por k-medoides, con kNN. El barrido compara cinco agrupamientos, k de 2 a 19, 55 clasificadores y nueve proporciones de prueba.</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Características</translation>
    </message>
    <message>
        <source>Prototypes</source>
        <translation>Prototipos</translation>
    </message>
    <message>
        <source>How the microstate maps are found.</source>
        <translation>Cómo se obtienen los mapas de microestados.</translation>
    </message>
    <message>
        <source>Microstates</source>
        <translation>Microestados</translation>
    </message>
    <message>
        <source>How many maps, from 2 to 19.</source>
        <translation>Cuántos mapas, de 2 a 19.</translation>
    </message>
    <message>
        <source>Classifier</source>
        <translation>Clasificador</translation>
    </message>
    <message>
        <source>Any of: %1.</source>
        <translation>Cualesquiera de: %1.</translation>
    </message>
    <message>
        <source>Numbers and ranges, such as 2-6 8 16.</source>
        <translation>Números y rangos, como 2-6 8 16.</translation>
    </message>
    <message>
        <source>Classifiers</source>
        <translation>Clasificadores</translation>
    </message>
    <message>
        <source>Test shares (%)</source>
        <translation>Partes de prueba (%)</translation>
    </message>
    <message>
        <source>A holdout of each, such as 10 20 30, in place of the validation; or none.</source>
        <translation>Un holdout para cada una, como 10 20 30, en lugar de la validación; o none.</translation>
    </message>
    <message>
        <source>Stretch (s)</source>
        <translation>Tramo (s)</translation>
    </message>
    <message>
        <source>all for the clean 10 s epochs; or one stretch such as 180-190, prepared as in the theses.</source>
        <translation>all para las épocas limpias de 10 s; o un tramo, como 180-190, preparado como en las tesis.</translation>
    </message>
    <message>
        <source>Band (Hz)</source>
        <translation>Banda (Hz)</translation>
    </message>
    <message>
        <source>Of the signal that the microstates are read from.</source>
        <translation>De la señal de la que se extraen los microestados.</translation>
    </message>
    <message>
        <source>Shortest microstate (ms)</source>
        <translation>Microestado mínimo (ms)</translation>
    </message>
    <message>
        <source>Shorter runs go to their neighbours.</source>
        <translation>Los segmentos más cortos pasan a sus vecinos.</translation>
    </message>
    <message>
        <source>Peaks of each recording</source>
        <translation>Picos por registro</translation>
    </message>
    <message>
        <source>How many peaks of the field power join the pool.</source>
        <translation>Cuántos picos de la potencia de campo entran en el conjunto.</translation>
    </message>
    <message>
        <source>Random starts</source>
        <translation>Inicializaciones</translation>
    </message>
    <message>
        <source>Of k-means and k-medoids.</source>
        <translation>Aleatorias, de k-medias y k-medoides.</translation>
    </message>
    <message>
        <source>Measure the clusters</source>
        <translation>Evaluar los grupos</translation>
    </message>
    <message>
        <source>Adds silhouette, Calinski-Harabasz, Davies-Bouldin and Dunn.</source>
        <translation>Añade silueta, Calinski-Harabasz, Davies-Bouldin y Dunn.</translation>
    </message>
    <message>
        <source>Unlabelled recordings</source>
        <translation>Registros sin etiqueta</translation>
    </message>
    <message>
        <source>Slowed copies</source>
        <translation>Copias enlentecidas</translation>
    </message>
    <message>
        <source>A further data set of normals alone also gives slowed copies as abnormal examples, so that the model does not learn its source.</source>
        <translation>Un conjunto de datos adicional solo de normales aporta también copias enlentecidas como ejemplos anormales, para que el modelo no aprenda su origen.</translation>
    </message>
    <message>
        <source>Recordings of each class</source>
        <translation>Registros por clase</translation>
    </message>
    <message>
        <source>At most this many, drawn at random; 0 for all. A data set&apos;s own evaluation part stays whole.</source>
        <translation>Como máximo este número, al azar; 0 para todos. La parte de evaluación del propio conjunto de datos queda entera.</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Recomendado</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no way to find prototypes; these are: %2</source>
        <translation>&quot;%1&quot; no es una forma de obtener prototipos; las formas son: %2</translation>
    </message>
    <message>
        <source>Abnormal EEG, 10 s at a time</source>
        <translation>EEG anormal, cada 10 s</translation>
    </message>
    <message>
        <source>It learned to tell &quot;%1&quot; from &quot;%2&quot; in the data set %3.</source>
        <translation>Aprendió a distinguir &quot;%1&quot; de &quot;%2&quot; en el conjunto de datos %3.</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>Método: %1.</translation>
    </message>
    <message>
        <source>It never declares a recording normal: a low score rules nothing out.</source>
        <translation>Nunca declara normal un registro: una puntuación baja no descarta nada.</translation>
    </message>
    <message>
        <source>Its figures hold only for people, states and machines like those it was trained on.</source>
        <translation>Sus métricas solo valen para personas, estados y equipos como los del entrenamiento.</translation>
    </message>
    <message>
        <source>It needs %1 of the 19 electrodes against a common reference, so it does not run on bipolar-only files.</source>
        <translation>Necesita %1 de los 19 electrodos contra una referencia común, por lo que no funciona con archivos solo bipolares.</translation>
    </message>
    <message>
        <source>Microstate features: Küster 2022; Nascimento 2024.</source>
        <translation>Características de microestados: Küster 2022; Nascimento 2024.</translation>
    </message>
    <message>
        <source>Artificially slowed normals called abnormal</source>
        <translation>Normales enlentecidos artificialmente clasificados como anormales</translation>
    </message>
    <message>
        <source>GEV at the peaks</source>
        <translation>GEV en los picos</translation>
    </message>
    <message>
        <source>Calinski-Harabasz</source>
        <translation>Calinski-Harabasz</translation>
    </message>
    <message>
        <source>Davies-Bouldin</source>
        <translation>Davies-Bouldin</translation>
    </message>
    <message>
        <source>Dunn</source>
        <translation>Dunn</translation>
    </message>
    <message>
        <source>DBSCAN finds %1 clusters at no radius</source>
        <translation>DBSCAN no encuentra %1 grupos con ningún radio</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>people called abnormal</source>
        <translation>personas clasificadas como anormales</translation>
    </message>
    <message>
        <source>recordings called abnormal</source>
        <translation>registros clasificados como anormales</translation>
    </message>
    <message>
        <source>%1, all together</source>
        <translation>%1, en total</translation>
    </message>
    <message>
        <source>its own split leaves nobody for training, or nobody for evaluation</source>
        <translation>su propia división no deja a nadie para el entrenamiento, o a nadie para la evaluación</translation>
    </message>
    <message>
        <source>the data set&apos;s own training and evaluation split, by person</source>
        <translation>la división en entrenamiento y evaluación del propio conjunto de datos, por persona</translation>
    </message>
    <message>
        <source>too few people: only one has the class &quot;%1&quot;, and validation needs at least two in each class, to train on one and test on another</source>
        <translation>muy pocas personas: solo una tiene la clase &quot;%1&quot;, y la validación necesita al menos dos en cada clase, para entrenar con una y probar con otra</translation>
    </message>
    <message>
        <source>there is one class only (%1); learning needs two or more</source>
        <translation>hay una sola clase (%1); el aprendizaje necesita dos o más</translation>
    </message>
    <message>
        <source>%1-fold cross-validation</source>
        <translation>validación cruzada de %1 particiones</translation>
    </message>
    <message>
        <source>holdout of %1 %</source>
        <translation>holdout del %1 %</translation>
    </message>
    <message>
        <source>%1, MIXED: one person may be on both sides, which flatters the figures</source>
        <translation>%1, CON MEZCLA: una persona puede estar en ambos lados, lo que infla las métricas</translation>
    </message>
    <message>
        <source>%1, by person</source>
        <translation>%1, por persona</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>In %1 of %2 recordings: %3</source>
        <translation>En %1 de %2 registros: %3</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>What reads each stretch.</source>
        <translation>Lo que lee cada tramo.</translation>
    </message>
    <message>
        <source>Readout</source>
        <translation>Capa de salida</translation>
    </message>
    <message>
        <source>The classifier after quantifiers, reservoirs or CNN-Concat.</source>
        <translation>El clasificador tras los cuantificadores, los reservorios o la CNN-Concat.</translation>
    </message>
    <message>
        <source>Vote</source>
        <translation>Voto</translation>
    </message>
    <message>
        <source>With attention-N, N of the nine votes are enough for the rarer of two classes.</source>
        <translation>Con attention-N, bastan N de los nueve votos para la menos frecuente de dos clases.</translation>
    </message>
    <message>
        <source>Reservoir topology</source>
        <translation>Topología del reservorio</translation>
    </message>
    <message>
        <source>Electrode</source>
        <translation>Electrodo</translation>
    </message>
    <message>
        <source>The one that the model esn reads.</source>
        <translation>El que lee el modelo esn.</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Trozos</translation>
    </message>
    <message>
        <source>How reservoirs and CNN-Concat cut a stretch: 10, 20 or 40.</source>
        <translation>Cómo dividen un tramo los reservorios y la CNN-Concat: 10, 20 o 40.</translation>
    </message>
    <message>
        <source>CNN grid</source>
        <translation>Cuadrícula CNN</translation>
    </message>
    <message>
        <source>Cells on a side of the scalp grid.</source>
        <translation>Celdas por lado de la cuadrícula del cuero cabelludo.</translation>
    </message>
    <message>
        <source>Fill the grid</source>
        <translation>Rellenar la cuadrícula</translation>
    </message>
    <message>
        <source>An empty cell takes the mean of its neighbours.</source>
        <translation>Una celda vacía toma la media de sus vecinas.</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>Readouts</source>
        <translation>Capas de salida</translation>
    </message>
    <message>
        <source>For quantifiers and esn.</source>
        <translation>Para quantifiers y esn.</translation>
    </message>
    <message>
        <source>Readouts of long vectors</source>
        <translation>Salidas de vectores largos</translation>
    </message>
    <message>
        <source>For the multi-series reservoirs and CNN-Concat.</source>
        <translation>Para los reservorios de series múltiples y la CNN-Concat.</translation>
    </message>
    <message>
        <source>Votes</source>
        <translation>Votos</translation>
    </message>
    <message>
        <source>Reservoir topologies</source>
        <translation>Topologías del reservorio</translation>
    </message>
    <message>
        <source>Electrodes</source>
        <translation>Electrodos</translation>
    </message>
    <message>
        <source>For the model esn; or all.</source>
        <translation>Para el modelo esn; o all.</translation>
    </message>
    <message>
        <source>Piece counts</source>
        <translation>Números de trozos</translation>
    </message>
    <message>
        <source>CNN grids</source>
        <translation>Cuadrículas CNN</translation>
    </message>
    <message>
        <source>Grid fillings</source>
        <translation>Rellenos</translation>
    </message>
    <message>
        <source>Upper edge (Hz)</source>
        <translation>Límite superior (Hz)</translation>
    </message>
    <message>
        <source>Of the stretches&apos; band, from 20 to 100.</source>
        <translation>De la banda de los tramos, de 20 a 100.</translation>
    </message>
    <message>
        <source>Reservoir neurons</source>
        <translation>Neuronas del reservorio</translation>
    </message>
    <message>
        <source>Reservoir weight deviation</source>
        <translation>Desv. de pesos (reservorio)</translation>
    </message>
    <message>
        <source>Reservoir leak rate</source>
        <translation>Fuga del reservorio</translation>
    </message>
    <message>
        <source>CNN epochs</source>
        <translation>Épocas de la CNN</translation>
    </message>
    <message>
        <source>The most that are run.</source>
        <translation>El máximo que se ejecuta.</translation>
    </message>
    <message>
        <source>CNN patience</source>
        <translation>Paciencia de la CNN</translation>
    </message>
    <message>
        <source>Epochs without a gain before training stops.</source>
        <translation>Épocas sin mejora hasta que el entrenamiento se detiene.</translation>
    </message>
    <message>
        <source>Share for early stopping</source>
        <translation>Parte para parada temprana</translation>
    </message>
    <message>
        <source>Of the training patients. With 0, every epoch is run.</source>
        <translation>De los pacientes de entrenamiento. Con 0, se ejecutan todas las épocas.</translation>
    </message>
    <message>
        <source>CNN batch</source>
        <translation>Lote de la CNN</translation>
    </message>
    <message>
        <source>Stretches in one step.</source>
        <translation>Tramos en cada paso.</translation>
    </message>
    <message>
        <source>CNN learning rate</source>
        <translation>Tasa de aprendizaje CNN</translation>
    </message>
    <message>
        <source>Quantifiers up to 40 Hz with logistic regression, and the mode of nine votes.</source>
        <translation>Cuantificadores hasta 40 Hz con regresión logística, y la moda de nueve votos.</translation>
    </message>
    <message>
        <source>Published (Bissaro 2021)</source>
        <translation>Publicado (Bissaro 2021)</translation>
    </message>
    <message>
        <source>The thesis&apos;s best model: C1 on the 5 × 5 grid, with the attention vote. Its sweep is the thesis&apos;s whole comparison, and takes days.</source>
        <translation>El mejor modelo de la tesis: C1 en la cuadrícula de 5 × 5, con el voto de atención. Su barrido es toda la comparación de la tesis, y tarda días.</translation>
    </message>
    <message>
        <source>Nine stretches: quantifiers</source>
        <translation>Nueve tramos: cuantificadores</translation>
    </message>
    <message>
        <source>Band shares, their variation, median frequency and coherence.</source>
        <translation>Potencias relativas, su variación, frecuencia mediana y coherencia.</translation>
    </message>
    <message>
        <source>Nine stretches: echo state network</source>
        <translation>Nueve tramos: red de estado de eco</translation>
    </message>
    <message>
        <source>MS-DeepESN; a sweep compares all six wirings.</source>
        <translation>MS-DeepESN; el barrido compara las seis arquitecturas.</translation>
    </message>
    <message>
        <source>Nine stretches: 3-D CNN</source>
        <translation>Nueve tramos: CNN 3D</translation>
    </message>
    <message>
        <source>C1; a sweep compares all five uses of the nets.</source>
        <translation>C1; el barrido compara los cinco usos de las redes.</translation>
    </message>
    <message>
        <source>The attention vote needs two classes, so the mode was used.</source>
        <translation>El voto de atención necesita dos clases, así que se usó la moda.</translation>
    </message>
    <message>
        <source>attention at %1 votes</source>
        <translation>atención con %1 votos</translation>
    </message>
    <message>
        <source>the mode</source>
        <translation>la moda</translation>
    </message>
    <message>
        <source>Macro F1 by chance</source>
        <translation>F1 macro por azar</translation>
    </message>
    <message>
        <source>Macro F1 that chance passes once in 20</source>
        <translation>F1 macro que el azar supera una vez de cada 20</translation>
    </message>
    <message>
        <source>Learns a patient&apos;s outcome from nine stretches of EEG, for research. It needs recordings that are labelled with two or more outcomes.</source>
        <translation>Aprende el desenlace de un paciente a partir de nueve tramos de EEG, para investigación. Necesita registros etiquetados con dos o más desenlaces.</translation>
    </message>
    <message>
        <source>Coma outcome from nine stretches</source>
        <translation>Pronóstico del coma a partir de nueve tramos</translation>
    </message>
    <message>
        <source>Abnormal EEG from nine stretches</source>
        <translation>EEG anormal a partir de nueve tramos</translation>
    </message>
    <message>
        <source>Tells apart: %1. Method: %2.</source>
        <translation>Distingue: %1. Método: %2.</translation>
    </message>
    <message>
        <source>For research use only. Never base a decision about a patient&apos;s care on it.</source>
        <translation>Solo para investigación. Nunca base en él una decisión sobre la atención de un paciente.</translation>
    </message>
    <message>
        <source>A suggestion for a clinician, not a diagnosis.</source>
        <translation>Una sugerencia para el médico, no un diagnóstico.</translation>
    </message>
    <message>
        <source>It reads 18 s of a recording, and knows nothing of sedation, temperature or age.</source>
        <translation>Lee 18 s de un registro, y no sabe nada de la sedación, la temperatura ni la edad.</translation>
    </message>
    <message>
        <source>Its figures hold only for patients and machines like those it was trained on.</source>
        <translation>Sus métricas solo valen para pacientes y equipos como los del entrenamiento.</translation>
    </message>
    <message>
        <source>Method: Bissaro 2021.</source>
        <translation>Método: Bissaro 2021.</translation>
    </message>
    <message>
        <source>the option %1 cannot be &quot;%2&quot; (there are: %3)</source>
        <translation>la opción %1 no puede ser &quot;%2&quot; (existen: %3)</translation>
    </message>
    <message>
        <source>the option pieces must divide the 400 samples of a stretch, as 10, 20 and 40 do</source>
        <translation>la opción pieces debe ser divisor de las 400 muestras de un tramo, como 10, 20 y 40</translation>
    </message>
    <message>
        <source>The classes are the column &quot;%1&quot; of %2.</source>
        <translation>Las clases son la columna &quot;%1&quot; de %2.</translation>
    </message>
    <message>
        <source>there is no manifest.tsv and no EDF or BDF file in this folder</source>
        <translation>no hay manifest.tsv ni archivos EDF o BDF en esta carpeta</translation>
    </message>
    <message>
        <source>a folder for each class</source>
        <translation>una carpeta por clase</translation>
    </message>
    <message>
        <source>recordings with a table of classes</source>
        <translation>registros con una tabla de clases</translation>
    </message>
    <message>
        <source>a folder of recordings</source>
        <translation>una carpeta de registros</translation>
    </message>
    <message>
        <source>manifest</source>
        <translation>manifiesto</translation>
    </message>
    <message>
        <source>the split of %1 must be train or eval, not &quot;%2&quot;</source>
        <translation>la división de %1 debe ser train o eval, no &quot;%2&quot;</translation>
    </message>
    <message>
        <source>none of its recordings exists; for example %1</source>
        <translation>no existe ninguno de sus registros; por ejemplo, %1</translation>
    </message>
    <message>
        <source>it lists no recording</source>
        <translation>no incluye ningún registro</translation>
    </message>
    <message>
        <source>no such file or folder</source>
        <translation>el archivo o la carpeta no existe</translation>
    </message>
    <message>
        <source>there are several manifests in this folder: name the one to use</source>
        <translation>hay varios manifiestos en esta carpeta: indique cuál usar</translation>
    </message>
    <message>
        <source>one recording</source>
        <translation>un registro</translation>
    </message>
    <message>
        <source>it is listed both as &quot;%1&quot; and as &quot;%2&quot;</source>
        <translation>figura como &quot;%1&quot; y también como &quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1 recordings of %2 name no person, so each counts as its own. If someone has several, the figures are too good: use a manifest with a &quot;subject&quot; column.</source>
        <translation>%1 registros de %2 no indican la persona, así que cada uno cuenta como una persona distinta. Si alguien tiene varios, las métricas son demasiado buenas: use un manifiesto con la columna &quot;subject&quot;.</translation>
    </message>
    <message>
        <source>reviewed recordings</source>
        <translation>registros revisados</translation>
    </message>
    <message>
        <source>reviews</source>
        <translation>revisiones</translation>
    </message>
    <message>
        <source>no reviewed recording was found: accept, reject or mark something in one first</source>
        <translation>no se encontró ningún registro revisado: primero acepte, rechace o marque algo en uno</translation>
    </message>
    <message>
        <source>A reviewed recording is abnormal when an abnormality was marked or accepted in it, and normal when its review is complete with none.</source>
        <translation>Un registro revisado es anormal cuando en él se marcó o aceptó una anomalía, y normal cuando su revisión finalizó sin ninguna.</translation>
    </message>
    <message>
        <source>the model&apos;s scores do not match the cases</source>
        <translation>las puntuaciones del modelo no corresponden a los casos</translation>
    </message>
    <message>
        <source>Fold %1 of %2</source>
        <translation>Partición %1 de %2</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Midiendo</translation>
    </message>
    <message>
        <source>AUC</source>
        <translation>AUC</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Exactitud</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Especificidad</translation>
    </message>
    <message>
        <source>PPV</source>
        <translation>VPP</translation>
    </message>
    <message>
        <source>NPV</source>
        <translation>VPN</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>Macro F1</source>
        <translation>F1 macro</translation>
    </message>
    <message>
        <source>Macro precision</source>
        <translation>Precisión macro</translation>
    </message>
    <message>
        <source>Macro recall</source>
        <translation>Sensibilidad macro</translation>
    </message>
    <message>
        <source>Test time (s)</source>
        <translation>Tiempo de prueba (s)</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 a %3)</translation>
    </message>
    <message>
        <source>Reading recording %1 of %2</source>
        <translation>Leyendo el registro %1 de %2</translation>
    </message>
    <message>
        <source>no recording can be used; for example %1: %2</source>
        <translation>no se puede usar ningún registro; por ejemplo, %1: %2</translation>
    </message>
    <message>
        <source>no recording can be used</source>
        <translation>no se puede usar ningún registro</translation>
    </message>
    <message>
        <source>no recording has a class: give the manifest a &quot;label&quot; column, or put the recordings in a folder for each class</source>
        <translation>ningún registro tiene clase: añada al manifiesto una columna &quot;label&quot;, o ponga los registros en una carpeta por clase</translation>
    </message>
    <message>
        <source>it has no label</source>
        <translation>no tiene etiqueta</translation>
    </message>
    <message>
        <source>the training recordings need signal both in seizures and outside them</source>
        <translation>los registros de entrenamiento necesitan señal tanto en las crisis como fuera de ellas</translation>
    </message>
    <message>
        <source>there is one class only, since no seizure is marked: put NAME_events.tsv with &quot;sz&quot; rows beside the recordings, or mark seizures in a review</source>
        <translation>hay una sola clase, pues no hay ninguna crisis marcada: ponga NOMBRE_events.tsv con filas &quot;sz&quot; junto a los registros, o marque crisis en una revisión</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>Share of seizures found</source>
        <translation>Proporción de crisis detectadas</translation>
    </message>
    <message>
        <source>Share of seizure-free seconds flagged</source>
        <translation>Proporción de segundos sin crisis señalados</translation>
    </message>
    <message>
        <source>False events (SzCORE)</source>
        <translation>Eventos falsos (SzCORE)</translation>
    </message>
    <message>
        <source>AUC by second</source>
        <translation>AUC por segundo</translation>
    </message>
    <message>
        <source>Event sensitivity (SzCORE)</source>
        <translation>Sensibilidad por evento (SzCORE)</translation>
    </message>
    <message>
        <source>Event precision (SzCORE)</source>
        <translation>Precisión por evento (SzCORE)</translation>
    </message>
    <message>
        <source>Event F1 (SzCORE)</source>
        <translation>F1 por evento (SzCORE)</translation>
    </message>
    <message>
        <source>False events per hour (SzCORE)</source>
        <translation>Eventos falsos por hora (SzCORE)</translation>
    </message>
    <message>
        <source>Hours of EEG</source>
        <translation>Horas de EEG</translation>
    </message>
    <message>
        <source>%1, in &quot;%2&quot;</source>
        <translation>%1, en &quot;%2&quot;</translation>
    </message>
    <message>
        <source>The detector&apos;s spectral, rhythmicity, evolution and spatial features, or the thesis&apos;s three moments</source>
        <translation>Las características espectrales, de ritmicidad, de evolución y espaciales del detector, o los tres momentos de la tesis</translation>
    </message>
    <message>
        <source>Any classifier, such as knn:k=5, or &quot;constrained&quot; for the detector&apos;s own boosted trees</source>
        <translation>Cualquier clasificador, como knn:k=5, o &quot;constrained&quot; para los árboles con boosting del propio detector</translation>
    </message>
    <message>
        <source>Transform of the moments</source>
        <translation>Transformación de momentos</translation>
    </message>
    <message>
        <source>pca rotates them; whitened also scales the components; log takes logarithms before both</source>
        <translation>pca los rota; whitened además escala las componentes; log aplica logaritmos antes de ambos</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>The classifier&apos;s probability that becomes a score of 0.5, from which findings are shown</source>
        <translation>La probabilidad del clasificador que pasa a ser la puntuación 0,5, a partir de la cual se muestran los hallazgos</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Árboles</translation>
    </message>
    <message>
        <source>Of the constrained classifier</source>
        <translation>Del clasificador constrained</translation>
    </message>
    <message>
        <source>Distorted copies</source>
        <translation>Copias distorsionadas</translation>
    </message>
    <message>
        <source>Of each training recording, with another gain, pace, filter and set of channels</source>
        <translation>De cada registro de entrenamiento, con otra ganancia, velocidad, filtro y conjunto de canales</translation>
    </message>
    <message>
        <source>Look-alikes per minute</source>
        <translation>Imitadores por minuto</translation>
    </message>
    <message>
        <source>Synthetic sleep, alpha and artefacts that the detector learns to reject</source>
        <translation>Sueño, alfa y artefactos sintéticos que el detector aprende a rechazar</translation>
    </message>
    <message>
        <source>Feature sets</source>
        <translation>Grupos de características</translation>
    </message>
    <message>
        <source>Any of moments, pca, whitened, log and detector</source>
        <translation>Cualesquiera de moments, pca, whitened, log y detector</translation>
    </message>
    <message>
        <source>Set apart by spaces</source>
        <translation>Separados por espacios</translation>
    </message>
    <message>
        <source>Seizure detector</source>
        <translation>Detector de crisis</translation>
    </message>
    <message>
        <source>Boosted trees on spectral, rhythmicity, evolution and spatial features, smoothed into events.</source>
        <translation>Árboles con boosting sobre características espectrales, de ritmicidad, de evolución y espaciales, con suavizado en eventos.</translation>
    </message>
    <message>
        <source>Statistical moments (Nascimento 2021)</source>
        <translation>Momentos estadísticos (Nascimento 2021)</translation>
    </message>
    <message>
        <source>The variance, skewness and kurtosis of each second, PCA, and five nearest neighbours.</source>
        <translation>La varianza, la asimetría y la curtosis de cada segundo, PCA y cinco vecinos más cercanos.</translation>
    </message>
    <message>
        <source>Findings are suggestions for a clinician. No finding does not mean no seizure.</source>
        <translation>Los hallazgos son sugerencias para el médico. La ausencia de hallazgos no significa ausencia de crisis.</translation>
    </message>
    <message>
        <source>Seizures from statistical moments</source>
        <translation>Crisis por momentos estadísticos</translation>
    </message>
    <message>
        <source>It classifies each second by its variance, skewness and kurtosis (Nascimento 2021).</source>
        <translation>Clasifica cada segundo por su varianza, asimetría y curtosis (Nascimento 2021).</translation>
    </message>
    <message>
        <source>Each second was classified alone, with as many seizure-free seconds as ictal ones.</source>
        <translation>Cada segundo se clasificó por separado, con tantos segundos sin crisis como ictales.</translation>
    </message>
    <message>
        <source>It mostly measures amplitude, so sleep, movement and chewing will raise it.</source>
        <translation>Mide sobre todo la amplitud, así que el sueño, el movimiento y la masticación elevan su puntuación.</translation>
    </message>
    <message>
        <source>It scores each second by the spectrum, rhythm, evolution and spread of the double banana.</source>
        <translation>Puntúa cada segundo por el espectro, el ritmo, la evolución y la propagación en la doble banana.</translation>
    </message>
    <message>
        <source>Distorted copies of them served as further examples.</source>
        <translation>Copias distorsionadas de ellos sirvieron de ejemplos adicionales.</translation>
    </message>
    <message>
        <source>It learned to reject slow-wave sleep, spindles, chewing and strong alpha from synthetic examples. A seizure that looks like one of these may be missed.</source>
        <translation>Aprendió a rechazar el sueño de ondas lentas, los husos, la masticación y el alfa intenso con ejemplos sintéticos. Puede pasar por alto una crisis que se parezca a uno de ellos.</translation>
    </message>
    <message>
        <source>Learns to find seizures, second by second. It needs recordings whose seizures are marked; everything that is not marked counts as seizure-free.</source>
        <translation>Aprende a encontrar crisis, segundo a segundo. Necesita registros con las crisis marcadas; todo lo que no está marcado cuenta como libre de crisis.</translation>
    </message>
    <message>
        <source>%1 with people mixed, as in the thesis</source>
        <translation>%1 con personas mezcladas, como en la tesis</translation>
    </message>
    <message>
        <source>unknown feature set &quot;%1&quot; (there are: %2)</source>
        <translation>grupo de características desconocido &quot;%1&quot; (existen: %2)</translation>
    </message>
    <message>
        <source>it exists and the simulator did not make it; choose another name</source>
        <translation>ya existe y no lo creó el simulador; elija otro nombre</translation>
    </message>
    <message>
        <source>a simulated cohort has from 2 to %1 people</source>
        <translation>una cohorte simulada tiene de 2 a %1 personas</translation>
    </message>
    <message>
        <source>a simulated cohort&apos;s recordings last at least %1 seconds</source>
        <translation>los registros de una cohorte simulada duran al menos %1 segundos</translation>
    </message>
    <message>
        <source>Simulating person %1 of %2</source>
        <translation>Simulando la persona %1 de %2</translation>
    </message>
    <message>
        <source>the option %1 must be %2, not &quot;%3&quot;</source>
        <translation>la opción %1 debe ser %2, no &quot;%3&quot;</translation>
    </message>
    <message>
        <source>the task %1 has no option &quot;%2&quot;</source>
        <translation>la tarea %1 no tiene la opción &quot;%2&quot;</translation>
    </message>
    <message>
        <source>a list of one value or more</source>
        <translation>una lista de uno o más valores</translation>
    </message>
    <message>
        <source>whole numbers or ranges from %1 to %2</source>
        <translation>números enteros o rangos de %1 a %2</translation>
    </message>
    <message>
        <source>this recipe is for the task %1, not %2</source>
        <translation>esta receta es para la tarea %1, no %2</translation>
    </message>
    <message>
        <source>the task %1 has no option &quot;%2&quot; (it has: %3)</source>
        <translation>la tarea %1 no tiene la opción &quot;%2&quot; (tiene: %3)</translation>
    </message>
    <message>
        <source>the option %1 must be one of %2, not &quot;%3&quot;</source>
        <translation>la opción %1 debe ser una de %2, no &quot;%3&quot;</translation>
    </message>
    <message>
        <source>give either a number of folds or a test share, not both</source>
        <translation>indique un número de particiones o una proporción de prueba, no ambos</translation>
    </message>
    <message>
        <source>the number of folds must be from 2 to 1000</source>
        <translation>el número de particiones debe estar entre 2 y 1000</translation>
    </message>
    <message>
        <source>the test share must lie between 0 and 1</source>
        <translation>la proporción de prueba debe estar entre 0 y 1</translation>
    </message>
    <message>
        <source>the number of repeats must be from 1 to 100</source>
        <translation>el número de repeticiones debe estar entre 1 y 100</translation>
    </message>
    <message>
        <source>the task %1 has no preset &quot;%2&quot; (it has: %3)</source>
        <translation>la tarea %1 no tiene el preajuste &quot;%2&quot; (tiene: %3)</translation>
    </message>
    <message>
        <source>The recordings are simulated, so these figures say nothing about patients.</source>
        <translation>Los registros son simulados, así que estas métricas no dicen nada sobre pacientes.</translation>
    </message>
    <message>
        <source>%1; the best row is chosen again in each, by %2 inner folds</source>
        <translation>%1; la mejor fila se elige de nuevo en cada una, mediante %2 particiones internas</translation>
    </message>
    <message>
        <source>there is nothing to compare</source>
        <translation>no hay nada que comparar</translation>
    </message>
    <message>
        <source>%1; and likewise for each other test share</source>
        <translation>%1; y lo mismo para cada una de las demás proporciones de prueba</translation>
    </message>
    <message>
        <source>There is no nested estimate, because inside a fold: %1.</source>
        <translation>No hay estimación anidada, porque, dentro de una partición: %1.</translation>
    </message>
    <message>
        <source>Part %1 of %2</source>
        <translation>Parte %1 de %2</translation>
    </message>
    <message>
        <source>every row of the sweep failed; the first because: %1</source>
        <translation>todas las filas del barrido fallaron; la primera, porque: %1</translation>
    </message>
    <message>
        <source>unknown task &quot;%1&quot; (there are: %2)</source>
        <translation>tarea desconocida &quot;%1&quot; (existen: %2)</translation>
    </message>
    <message>
        <source>Measured on %1 %2: %3. Brackets give 95 % intervals over people.</source>
        <translation>Medido en %1 %2: %3. Entre paréntesis, intervalos del 95 % sobre las personas.</translation>
    </message>
    <message>
        <source>Training the model</source>
        <translation>Entrenando el modelo</translation>
    </message>
    <message>
        <source>Not validated: nothing is known about how well it works.</source>
        <translation>Sin validar: no se sabe nada de su rendimiento.</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Actividad de fondo</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Midiendo…</translation>
    </message>
    <message>
        <source>Not analysed</source>
        <translation>No analizado</translation>
    </message>
    <message>
        <source>Because %1.</source>
        <translation>Porque %1.</translation>
    </message>
    <message>
        <source>Suppression ratio %1 %: the time under 10 µV in the double banana, over the whole recording.</source>
        <translation>Tasa de supresión del %1 %: el tiempo por debajo de 10 µV en la doble banana, en todo el registro.</translation>
    </message>
    <message>
        <source>Run the model</source>
        <translation>Ejecutar el modelo</translation>
    </message>
    <message>
        <source>Open the Lab</source>
        <translation>Abrir el Laboratorio</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Tramo</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Puntuación</translation>
    </message>
    <message>
        <source>Outcome model</source>
        <translation>Modelo pronóstico</translation>
    </message>
    <message>
        <source>The installed model cannot be used: %1</source>
        <translation>El modelo instalado no se puede usar: %1</translation>
    </message>
    <message>
        <source>Looking for a model…</source>
        <translation>Buscando un modelo…</translation>
    </message>
    <message>
        <source>Nasion comes with no coma model. To train one for research, choose the task &quot;Coma outcome&quot; in the Lab, give it your own patients with their outcomes, and install the result.</source>
        <translation>Nasion no incluye ningún modelo de coma. Para entrenar uno para investigación, elija la tarea &quot;Pronóstico del coma&quot; en el Laboratorio, aporte sus propios pacientes con sus desenlaces e instale el resultado.</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Ejecutando…</translation>
    </message>
    <message>
        <source>Not run. It reads nine stretches of 2 s: those that you annotate &quot;stretch&quot;, and clean ones for the rest.</source>
        <translation>No ejecutado. Lee nueve tramos de 2 s: los que usted anote como &quot;stretch&quot; y, para completar, tramos limpios.</translation>
    </message>
    <message>
        <source>Not analysed, because %1.</source>
        <translation>No analizado, porque %1.</translation>
    </message>
    <message>
        <source>%1 of 9 stretches vote for it. Stretches that you marked: %2.</source>
        <translation>%1 de 9 tramos votan por él. Tramos que usted marcó: %2.</translation>
    </message>
    <message>
        <source>For research use only. Never base a decision about care on it.</source>
        <translation>Solo para investigación. Nunca base en él una decisión clínica.</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>Resultado: %1</translation>
    </message>
    <message>
        <source>Research vote: %1</source>
        <translation>Voto (investigación): %1</translation>
    </message>
    <message>
        <source>Share of the power (%)</source>
        <translation>Potencia relativa (%)</translation>
    </message>
    <message>
        <source>Standard deviation of that share (%)</source>
        <translation>Desviación estándar de la potencia relativa (%)</translation>
    </message>
    <message>
        <source>Coherence of left and right (0 to 1)</source>
        <translation>Coherencia izquierda-derecha (0 a 1)</translation>
    </message>
    <message>
        <source>Quantifier</source>
        <translation>Cuantificador</translation>
    </message>
    <message>
        <source>Stretches of 2 s that were averaged: %1. Hz is the median frequency.</source>
        <translation>Tramos de 2 s promediados: %1. Hz es la frecuencia mediana.</translation>
    </message>
    <message>
        <source>%L1 to %L2 Hz</source>
        <translation>%L1 a %L2 Hz</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Median frequency</source>
        <translation>Frecuencia mediana</translation>
    </message>
    <message>
        <source>Quartiles: %1 to %2</source>
        <translation>Cuartiles: %1 a %2</translation>
    </message>
    <message>
        <source>(%1 to %2)</source>
        <translation>(%1 a %2)</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Inferior</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Superior</translation>
    </message>
    <message>
        <source>a figure is saved as .png, .svg or .pdf</source>
        <translation>una figura se guarda como .png, .svg o .pdf</translation>
    </message>
    <message>
        <source>Save as %1…</source>
        <translation>Guardar como %1…</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>Copiar la imagen</translation>
    </message>
    <message>
        <source>Save the numbers as CSV…</source>
        <translation>Guardar los números como CSV…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>a table is saved as .csv</source>
        <translation>una tabla se guarda como .csv</translation>
    </message>
    <message>
        <source>Training data</source>
        <translation>Datos de entrenamiento</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validación</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limitaciones</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>Créditos</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Model card</source>
        <translation>Ficha del modelo</translation>
    </message>
    <message>
        <source>(hidden)</source>
        <translation>(oculto)</translation>
    </message>
    <message>
        <source>The header&apos;s range: %L1 to %L2 %3</source>
        <translation>Rango en la cabecera: %L1 a %L2 %3</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Etiqueta</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unid.</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Malo</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no electrode. Type a name such as C3, a pair such as Fp1-F7, or ECG, EOG or EMG.</source>
        <translation>&quot;%1&quot; no es un electrodo. Escriba un nombre como C3, una derivación como Fp1-F7, o ECG, EOG o EMG.</translation>
    </message>
    <message>
        <source>Patient: %1</source>
        <translation>Paciente: %1</translation>
    </message>
    <message>
        <source>Recording: %1</source>
        <translation>Registro: %1</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>Inicio: %1</translation>
    </message>
    <message>
        <source>Format: %1, records of %2</source>
        <translation>Formato: %1, bloques de %2</translation>
    </message>
    <message>
        <source>Gaps: %1, %2 in all</source>
        <translation>Huecos: %1, %2 en total</translation>
    </message>
    <message>
        <source>Use the header&apos;s unit</source>
        <translation>Usar la unidad de la cabecera</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>Reparaciones</translation>
    </message>
    <message>
        <source>Double-click an electrode or a unit to correct it. Analyses leave out bad channels.</source>
        <translation>Haga doble clic en un electrodo o una unidad para corregirlos. Los análisis excluyen los canales defectuosos.</translation>
    </message>
    <message>
        <source>None were needed.</source>
        <translation>No hizo falta ninguna.</translation>
    </message>
    <message>
        <source>Mark as bad</source>
        <translation>Marcar como defectuoso</translation>
    </message>
    <message>
        <source>The values are in %1</source>
        <translation>Los valores están en %1</translation>
    </message>
    <message>
        <source>Back to the file&apos;s settings</source>
        <translation>Volver a los ajustes del archivo</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Open a folder…</source>
        <translation>Abrir carpeta…</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>Abrir reciente</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Abrir la demo</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Import annotations…</source>
        <translation>Importar anotaciones…</translation>
    </message>
    <message>
        <source>Export annotations…</source>
        <translation>Exportar anotaciones…</translation>
    </message>
    <message>
        <source>Export the recording or a clip…</source>
        <translation>Exportar el registro o un fragmento…</translation>
    </message>
    <message>
        <source>Impression and report…</source>
        <translation>Conclusión e informe…</translation>
    </message>
    <message>
        <source>Save the report as PDF…</source>
        <translation>Guardar el informe como PDF…</translation>
    </message>
    <message>
        <source>Save the page as PNG or PDF…</source>
        <translation>Guardar la página como PNG o PDF…</translation>
    </message>
    <message>
        <source>Print the page…</source>
        <translation>Imprimir la página…</translation>
    </message>
    <message>
        <source>Preferences…</source>
        <translation>Preferencias…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Mark as…</source>
        <translation>Marcar como…</translation>
    </message>
    <message>
        <source>Comment on the mark</source>
        <translation>Comentar la marca</translation>
    </message>
    <message>
        <source>Delete the mark</source>
        <translation>Eliminar la marca</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>Anular la selección</translation>
    </message>
    <message>
        <source>Mark with label %1</source>
        <translation>Marcar con la etiqueta %1</translation>
    </message>
    <message>
        <source>Edit the labels…</source>
        <translation>Editar las etiquetas…</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Espectros</translation>
    </message>
    <message>
        <source>SOM</source>
        <translation>SOM</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Laboratorio</translation>
    </message>
    <message>
        <source>Worklist</source>
        <translation>Lista de trabajo</translation>
    </message>
    <message>
        <source>Side panel</source>
        <translation>Panel lateral</translation>
    </message>
    <message>
        <source>Recording details</source>
        <translation>Detalles del registro</translation>
    </message>
    <message>
        <source>All trends</source>
        <translation>Todas las tendencias</translation>
    </message>
    <message>
        <source>Microstate ribbon</source>
        <translation>Franja de microestados</translation>
    </message>
    <message>
        <source>Voltage map at the cursor</source>
        <translation>Mapa de voltaje en el cursor</translation>
    </message>
    <message>
        <source>Clock time</source>
        <translation>Hora del reloj</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Tema oscuro</translation>
    </message>
    <message>
        <source>Hide the patient&apos;s identity</source>
        <translation>Ocultar la identidad del paciente</translation>
    </message>
    <message>
        <source>Calibrate the screen…</source>
        <translation>Calibrar la pantalla…</translation>
    </message>
    <message>
        <source>Larger traces</source>
        <translation>Ampliar el trazado</translation>
    </message>
    <message>
        <source>Smaller traces</source>
        <translation>Reducir el trazado</translation>
    </message>
    <message>
        <source>Fit the traces</source>
        <translation>Ajustar el trazado</translation>
    </message>
    <message>
        <source>Faster paper</source>
        <translation>Papel más rápido</translation>
    </message>
    <message>
        <source>Slower paper</source>
        <translation>Papel más lento</translation>
    </message>
    <message>
        <source>Mains filter on or off</source>
        <translation>Activar o desactivar el filtro de red</translation>
    </message>
    <message>
        <source>Standard scales and filters</source>
        <translation>Escalas y filtros estándar</translation>
    </message>
    <message>
        <source>Next montage</source>
        <translation>Montaje siguiente</translation>
    </message>
    <message>
        <source>Previous montage</source>
        <translation>Montaje anterior</translation>
    </message>
    <message>
        <source>Edit the montage…</source>
        <translation>Editar el montaje…</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medir</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Página siguiente</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Página anterior</translation>
    </message>
    <message>
        <source>One second on</source>
        <translation>Avanzar un segundo</translation>
    </message>
    <message>
        <source>One second back</source>
        <translation>Retroceder un segundo</translation>
    </message>
    <message>
        <source>Start of the recording</source>
        <translation>Inicio del registro</translation>
    </message>
    <message>
        <source>End of the recording</source>
        <translation>Final del registro</translation>
    </message>
    <message>
        <source>Go to time…</source>
        <translation>Ir al tiempo…</translation>
    </message>
    <message>
        <source>Auto-scroll</source>
        <translation>Avance automático</translation>
    </message>
    <message>
        <source>Scroll faster</source>
        <translation>Avanzar más rápido</translation>
    </message>
    <message>
        <source>Scroll slower</source>
        <translation>Avanzar más despacio</translation>
    </message>
    <message>
        <source>Next finding</source>
        <translation>Hallazgo siguiente</translation>
    </message>
    <message>
        <source>Previous finding</source>
        <translation>Hallazgo anterior</translation>
    </message>
    <message>
        <source>Next unreviewed finding</source>
        <translation>Siguiente hallazgo sin revisar</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rechazar</translation>
    </message>
    <message>
        <source>Relabel…</source>
        <translation>Reclasificar…</translation>
    </message>
    <message>
        <source>Clear the decision</source>
        <translation>Borrar la decisión</translation>
    </message>
    <message>
        <source>Stop the analysis</source>
        <translation>Detener el análisis</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analizar</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Atajos de teclado</translation>
    </message>
    <message>
        <source>About Nasion</source>
        <translation>Acerca de Nasion</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Traces</source>
        <translation>&amp;Trazado</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Ir</translation>
    </message>
    <message>
        <source>Fi&amp;ndings</source>
        <translation>&amp;Hallazgos</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>it is switched off in the preferences</source>
        <translation>el análisis está desactivado en las preferencias</translation>
    </message>
    <message>
        <source>Synthetic demo</source>
        <translation>Demostración sintética</translation>
    </message>
    <message>
        <source>This recording</source>
        <translation>Este registro</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Abrir un registro…</translation>
    </message>
    <message>
        <source>What is measured</source>
        <translation>Qué se mide</translation>
    </message>
    <message>
        <source>Whole recording</source>
        <translation>Todo el registro</translation>
    </message>
    <message>
        <source>Current page</source>
        <translation>Página actual</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>No recording is open</source>
        <translation>No hay ningún registro abierto</translation>
    </message>
    <message>
        <source>Reading the recording…</source>
        <translation>Leyendo el registro…</translation>
    </message>
    <message>
        <source>Nothing is selected</source>
        <translation>No hay nada seleccionado</translation>
    </message>
    <message>
        <source>Drag across the traces in Review to select a span, or measure the whole recording.</source>
        <translation>Arrastre sobre el trazado en Revisión para seleccionar un intervalo, o mida todo el registro.</translation>
    </message>
    <message>
        <source>This file holds no signal</source>
        <translation>Este archivo no contiene señal</translation>
    </message>
    <message>
        <source>Choose recordings</source>
        <translation>Elegir registros</translation>
    </message>
    <message>
        <source>Choose a recording</source>
        <translation>Elegir un registro</translation>
    </message>
    <message>
        <source>Choose a data set</source>
        <translation>Elegir un conjunto de datos</translation>
    </message>
    <message>
        <source>Manifests (*.tsv *.csv *.txt)</source>
        <translation>Manifiestos (*.tsv *.csv *.txt)</translation>
    </message>
    <message>
        <source>%1 analysed</source>
        <translation>%1 analizados</translation>
    </message>
    <message>
        <source>%1 left out as artefact</source>
        <translation>%1 excluidos como artefacto</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rechazado</translation>
    </message>
    <message>
        <source>Your work is not saved: %1. It is kept while Nasion stays open, and saved as soon as that is possible.</source>
        <translation>Su trabajo no está guardado: %1. Se conserva mientras Nasion siga abierto, y se guardará en cuanto sea posible.</translation>
    </message>
    <message>
        <source>%1. That file is left untouched, and your work is saved apart from it.</source>
        <translation>%1. Ese archivo queda intacto, y su trabajo se guarda aparte.</translation>
    </message>
    <message>
        <source>%1. Your work is saved as %2.</source>
        <translation>%1. Su trabajo está guardado como %2.</translation>
    </message>
    <message>
        <source>add the mark</source>
        <translation>añadir la marca</translation>
    </message>
    <message>
        <source>delete the mark</source>
        <translation>eliminar la marca</translation>
    </message>
    <message>
        <source>delete %1 marks</source>
        <translation>eliminar %1 marcas</translation>
    </message>
    <message>
        <source>import annotations</source>
        <translation>importar anotaciones</translation>
    </message>
    <message>
        <source>clear the decision</source>
        <translation>borrar la decisión</translation>
    </message>
    <message>
        <source>reject</source>
        <translation>rechazar</translation>
    </message>
    <message>
        <source>accept</source>
        <translation>aceptar</translation>
    </message>
    <message>
        <source>relabel</source>
        <translation>reclasificar</translation>
    </message>
    <message>
        <source>%1 (%2 findings)</source>
        <translation>%1 (%2 hallazgos)</translation>
    </message>
    <message>
        <source>change the channels</source>
        <translation>cambiar los canales</translation>
    </message>
    <message>
        <source>write the impression</source>
        <translation>escribir la conclusión</translation>
    </message>
    <message>
        <source>complete the review</source>
        <translation>finalizar la revisión</translation>
    </message>
    <message>
        <source>reopen the review</source>
        <translation>reabrir la revisión</translation>
    </message>
    <message>
        <source>Critical difference: %1 ranks</source>
        <translation>Diferencia crítica: %1 rangos</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>Mean rank</source>
        <translation>Rango medio</translation>
    </message>
    <message>
        <source>Critical difference</source>
        <translation>Diferencia crítica</translation>
    </message>
    <message>
        <source>%1, rejected</source>
        <translation>%1, rechazado</translation>
    </message>
    <message>
        <source>None chosen</source>
        <translation>Ninguno elegido</translation>
    </message>
    <message>
        <source>A folder…</source>
        <translation>Una carpeta…</translation>
    </message>
    <message>
        <source>A manifest…</source>
        <translation>Un manifiesto…</translation>
    </message>
    <message>
        <source>The recordings that I have reviewed</source>
        <translation>Los registros que he revisado</translation>
    </message>
    <message>
        <source>A simulated cohort</source>
        <translation>Una cohorte simulada</translation>
    </message>
    <message>
        <source>Add another folder…</source>
        <translation>Añadir otra carpeta…</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Elegir</translation>
    </message>
    <message>
        <source>%1 %2 %</source>
        <translation>%1 %2 %</translation>
    </message>
    <message>
        <source>This cannot be used</source>
        <translation>Esto no se puede usar</translation>
    </message>
    <message>
        <source>Looking for recordings…</source>
        <translation>Buscando registros…</translation>
    </message>
    <message>
        <source>Simulating a cohort…</source>
        <translation>Simulando una cohorte…</translation>
    </message>
    <message>
        <source>A folder of recordings</source>
        <translation>Una carpeta de registros</translation>
    </message>
    <message>
        <source>A manifest</source>
        <translation>Un manifiesto</translation>
    </message>
    <message>
        <source>Tables (*.tsv *.csv *.txt);;All files (*)</source>
        <translation>Tablas (*.tsv *.csv *.txt);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Its own split keeps %1 for evaluation.</source>
        <translation>Su propia división reserva %1 para evaluación.</translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation>Omitidos: %1</translation>
    </message>
    <message>
        <source>Events: %1</source>
        <translation>Eventos: %1</translation>
    </message>
    <message>
        <source>Save figures…</source>
        <translation>Guardar métricas…</translation>
    </message>
    <message>
        <source>Save model…</source>
        <translation>Guardar modelo…</translation>
    </message>
    <message>
        <source>Use this model</source>
        <translation>Usar este modelo</translation>
    </message>
    <message>
        <source>Recordings, when held out</source>
        <translation>Registros, cuando son de prueba</translation>
    </message>
    <message>
        <source>ROC curve</source>
        <translation>Curva ROC</translation>
    </message>
    <message>
        <source>Confusion matrix</source>
        <translation>Matriz de confusión</translation>
    </message>
    <message>
        <source>From fold to fold</source>
        <translation>Entre particiones</translation>
    </message>
    <message>
        <source>Figures, with 95 % intervals over people</source>
        <translation>Métricas, con intervalos del 95 % sobre las personas</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Métrica</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>SD of folds</source>
        <translation>DE (particiones)</translation>
    </message>
    <message>
        <source>Value in each fold</source>
        <translation>Valor en cada partición</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Persona</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Wrong (%)</source>
        <translation>Errores (%)</translation>
    </message>
    <message>
        <source>Log axes</source>
        <translation>Ejes log</translation>
    </message>
    <message>
        <source>All features, by t-SNE</source>
        <translation>Todas las características, por t-SNE</translation>
    </message>
    <message>
        <source>Each feature alone</source>
        <translation>Cada característica sola</translation>
    </message>
    <message>
        <source>For each axis whose values are positive</source>
        <translation>Para cada eje cuyos valores son positivos</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Eje X</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Eje Y</translation>
    </message>
    <message>
        <source>Click a point to open its recording there.</source>
        <translation>Haga clic en un punto para abrir su registro en ese momento.</translation>
    </message>
    <message>
        <source>Two features</source>
        <translation>Dos características</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Característica</translation>
    </message>
    <message>
        <source>Mann-Whitney U</source>
        <translation>U de Mann-Whitney</translation>
    </message>
    <message>
        <source>p</source>
        <translation>p</translation>
    </message>
    <message>
        <source>&quot;%1&quot; against the rest, on all cases. The p-values are not corrected, and take one person&apos;s cases as independent.</source>
        <translation>&quot;%1&quot; frente al resto, en todos los casos. Los valores p no están corregidos, y tratan los casos de una misma persona como independientes.</translation>
    </message>
    <message>
        <source>Principal component %1</source>
        <translation>Componente principal %1</translation>
    </message>
    <message>
        <source>t-SNE 1 (no unit)</source>
        <translation>t-SNE 1 (sin unidad)</translation>
    </message>
    <message>
        <source>t-SNE 2 (no unit)</source>
        <translation>t-SNE 2 (sin unidad)</translation>
    </message>
    <message>
        <source>Both plots show %1 of %2, drawn at random.</source>
        <translation>Ambos gráficos muestran %1 de %2, elegidos al azar.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>Significance</source>
        <translation>Significación</translation>
    </message>
    <message>
        <source>Model library</source>
        <translation>Biblioteca de modelos</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>What was finished is kept, so the same run will resume from there.</source>
        <translation>Lo que se terminó se conserva, y la misma ejecución se reanudará desde ahí.</translation>
    </message>
    <message>
        <source>This cannot be run</source>
        <translation>Esto no se puede ejecutar</translation>
    </message>
    <message>
        <source>Try a simulated cohort</source>
        <translation>Probar cohorte simulada</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Elegir carpeta…</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Procesando</translation>
    </message>
    <message>
        <source>You can go on reading recordings meanwhile.</source>
        <translation>Mientras tanto, puede seguir leyendo registros.</translation>
    </message>
    <message>
        <source>Choose a manifest, a folder for each class, a copy of TUAB, NMT, CHB-MIT or a BIDS data set, or the recordings that you have reviewed. With no data at hand, try simulated people.</source>
        <translation>Elija un manifiesto, una carpeta por clase, una copia de TUAB, NMT, CHB-MIT o de un conjunto de datos BIDS, o los registros que ha revisado. Si no tiene datos a mano, pruebe con personas simuladas.</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>%1 now uses the model &quot;%2&quot;.</source>
        <translation>El análisis %1 usa ahora el modelo &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Back to the shipped model</source>
        <translation>Volver al modelo de fábrica</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Guardar copia…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>%1 uses the shipped model again.</source>
        <translation>El análisis %1 vuelve a usar el modelo de fábrica.</translation>
    </message>
    <message>
        <source>%1 now has no model.</source>
        <translation>El análisis %1 ya no tiene modelo.</translation>
    </message>
    <message>
        <source>Import a model</source>
        <translation>Importar un modelo</translation>
    </message>
    <message>
        <source>Models (*%1);;All files (*)</source>
        <translation>Modelos (*%1);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Remove the model</source>
        <translation>Quitar el modelo</translation>
    </message>
    <message>
        <source>Delete &quot;%1&quot; from the library? This cannot be undone.</source>
        <translation>¿Eliminar &quot;%1&quot; de la biblioteca? No se puede deshacer.</translation>
    </message>
    <message>
        <source>The model &quot;%1&quot; was removed.</source>
        <translation>Se quitó el modelo &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>no model</source>
        <translation>sin modelo</translation>
    </message>
    <message>
        <source>yours</source>
        <translation>propio</translation>
    </message>
    <message>
        <source>✓ in use</source>
        <translation>✓ en uso</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>dañado</translation>
    </message>
    <message>
        <source>Choose a model to read its card.</source>
        <translation>Elija un modelo para leer su ficha.</translation>
    </message>
    <message>
        <source>Use no model</source>
        <translation>No usar modelo</translation>
    </message>
    <message>
        <source>Mix people, as the theses did</source>
        <translation>Mezclar personas, como en las tesis</translation>
    </message>
    <message>
        <source>The preset&apos;s</source>
        <translation>La del preajuste</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>Particiones</translation>
    </message>
    <message>
        <source>Holdout</source>
        <translation>Holdout</translation>
    </message>
    <message>
        <source>With the preset&apos;s, a data set&apos;s own split is kept.</source>
        <translation>Con la del preajuste, se mantiene la división del propio conjunto de datos.</translation>
    </message>
    <message>
        <source>One person may then be in both training and test, which flatters the figures.</source>
        <translation>Una persona puede estar entonces en el entrenamiento y en la prueba, lo que infla las métricas.</translation>
    </message>
    <message>
        <source>Test share</source>
        <translation>Parte de prueba</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Repeticiones</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Preset: %1 folds</source>
        <translation>Preajuste: %1 particiones</translation>
    </message>
    <message>
        <source>Preset: holdout of %1 %</source>
        <translation>Preajuste: holdout del %1 %</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − especificidad</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Azar</translation>
    </message>
    <message>
        <source>Threshold %1</source>
        <translation>Umbral %1</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>sin decidir</translation>
    </message>
    <message>
        <source>Share of the true class</source>
        <translation>Proporción de la clase real</translation>
    </message>
    <message>
        <source>Decided</source>
        <translation>Predicha</translation>
    </message>
    <message>
        <source>True</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>Todas las filas</translation>
    </message>
    <message>
        <source>Skipped %1: %2</source>
        <translation>Omitido %1: %2</translation>
    </message>
    <message>
        <source>Notes (%1)…</source>
        <translation>Notas (%1)…</translation>
    </message>
    <message>
        <source>Skipped files (%1)…</source>
        <translation>Omitidos (%1)…</translation>
    </message>
    <message>
        <source>Notes and skipped files</source>
        <translation>Notas y archivos omitidos</translation>
    </message>
    <message>
        <source>Estimating the time left…</source>
        <translation>Estimando el tiempo restante…</translation>
    </message>
    <message>
        <source>About %1 s left</source>
        <translation>Quedan unos %1 s</translation>
    </message>
    <message>
        <source>About %1 min left</source>
        <translation>Quedan unos %1 min</translation>
    </message>
    <message>
        <source>About %1 left</source>
        <translation>Quedan aprox. %1</translation>
    </message>
    <message>
        <source>Compare many settings</source>
        <translation>Comparar configuraciones</translation>
    </message>
    <message>
        <source>Validate and train one model</source>
        <translation>Validar y entrenar un modelo</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarea</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>Conjunto de datos</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preajuste</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ejecución</translation>
    </message>
    <message>
        <source>Validation and options</source>
        <translation>Validación y opciones</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Validate and train</source>
        <translation>Validar y entrenar</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Iniciando</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Peor</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Por</translation>
    </message>
    <message>
        <source>Wilcoxon p</source>
        <translation>p de Wilcoxon</translation>
    </message>
    <message>
        <source>Holm p</source>
        <translation>p de Holm</translation>
    </message>
    <message>
        <source>Nemenyi p</source>
        <translation>p de Nemenyi</translation>
    </message>
    <message>
        <source>Critical-difference diagram</source>
        <translation>Diagrama de diferencia crítica</translation>
    </message>
    <message>
        <source>Pair by pair</source>
        <translation>Por pares</translation>
    </message>
    <message>
        <source>Folds share training data, so these p-values are somewhat too small. Holm&apos;s corrects Wilcoxon&apos;s for the number of pairs.</source>
        <translation>Las particiones comparten datos de entrenamiento, así que estos valores p son algo menores de lo debido. El de Holm corrige el de Wilcoxon por el número de pares.</translation>
    </message>
    <message>
        <source>%1 differs between them.</source>
        <translation>Hay diferencia entre ellas en %1.</translation>
    </message>
    <message>
        <source>Friedman&apos;s test over %1 folds: χ² %2, p %3.</source>
        <translation>Prueba de Friedman en %1 particiones: χ² %2, p %3.</translation>
    </message>
    <message>
        <source>Mean ranks, the best on the left. A bar joins those that Nemenyi&apos;s test cannot tell apart.</source>
        <translation>Rangos medios, con el mejor a la izquierda. Una barra une los que la prueba de Nemenyi no distingue.</translation>
    </message>
    <message>
        <source>The best %1 of %2 are shown.</source>
        <translation>Se muestran las %1 mejores de %2.</translation>
    </message>
    <message>
        <source>Every setting: means over the folds</source>
        <translation>Todas las configuraciones: medias de las particiones</translation>
    </message>
    <message>
        <source>Save tables…</source>
        <translation>Guardar tablas…</translation>
    </message>
    <message>
        <source>Where to put a folder of tables</source>
        <translation>Dónde crear la carpeta de tablas</translation>
    </message>
    <message>
        <source>Train this row</source>
        <translation>Entrenar esta fila</translation>
    </message>
    <message>
        <source>Mean ROC curves of the selected rows</source>
        <translation>Curvas ROC medias de las filas seleccionadas</translation>
    </message>
    <message>
        <source>Confusion matrix of the current row</source>
        <translation>Matriz de confusión de la fila actual</translation>
    </message>
    <message>
        <source>%1 %2 nested; %3 for the best of %4</source>
        <translation>%1 %2 en la estimación anidada; %3 para la mejor de %4</translation>
    </message>
    <message>
        <source>The best of many tries is partly luck. Quote the nested estimate, which chooses again in each fold and tests on people who had no part in the choice.</source>
        <translation>El mejor de muchos intentos es, en parte, suerte. Cite la estimación anidada, que elige de nuevo en cada partición y prueba con personas que no intervinieron en la elección.</translation>
    </message>
    <message>
        <source>%1 %2 for the best of %3</source>
        <translation>%1 %2 para la mejor de %3</translation>
    </message>
    <message>
        <source>The best of many tries is partly luck.</source>
        <translation>El mejor de muchos intentos es, en parte, suerte.</translation>
    </message>
    <message>
        <source>± SD</source>
        <translation>± DE</translation>
    </message>
    <message>
        <source>Why it failed</source>
        <translation>Motivo del fallo</translation>
    </message>
    <message>
        <source>These settings were picked from %1 tried on the same people, which flatters the figures.</source>
        <translation>Esta configuración se eligió entre %1 probadas con las mismas personas, lo que infla las métricas.</translation>
    </message>
    <message>
        <source>The sweep&apos;s nested estimate was: %1 %2.</source>
        <translation>La estimación anidada del barrido fue: %1 %2.</translation>
    </message>
    <message>
        <source>The tables are in %1</source>
        <translation>Las tablas están en %1</translation>
    </message>
    <message>
        <source>%1 recordings</source>
        <translation>%1 registros</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>a selection and its surroundings</source>
        <translation>una selección y su entorno</translation>
    </message>
    <message>
        <source>selection</source>
        <translation>selección</translation>
    </message>
    <message>
        <source>Artefact</source>
        <translation>Artefacto</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Sin asignar</translation>
    </message>
    <message>
        <source>Map %1</source>
        <translation>Mapa %1</translation>
    </message>
    <message>
        <source>GEV …</source>
        <translation>GEV …</translation>
    </message>
    <message>
        <source>GEV %L1 %</source>
        <translation>GEV %L1 %</translation>
    </message>
    <message>
        <source>GEV
(%)</source>
        <translation>GEV
(%)</translation>
    </message>
    <message>
        <source>Duration
(ms)</source>
        <translation>Duración
(ms)</translation>
    </message>
    <message>
        <source>SD
(ms)</source>
        <translation>DE
(ms)</translation>
    </message>
    <message>
        <source>Occurrence
(1/s)</source>
        <translation>Ocurrencia
(1/s)</translation>
    </message>
    <message>
        <source>Coverage
(%)</source>
        <translation>Cobertura
(%)</translation>
    </message>
    <message>
        <source>Duration, mean ± SD (ms)</source>
        <translation>Duración, media ± DE (ms)</translation>
    </message>
    <message>
        <source>Occurrence (1/s)</source>
        <translation>Ocurrencia (1/s)</translation>
    </message>
    <message>
        <source>Observed (%)</source>
        <translation>Observado (%)</translation>
    </message>
    <message>
        <source>Expected from occurrence (%)</source>
        <translation>Esperado por la ocurrencia (%)</translation>
    </message>
    <message>
        <source>Observed − expected</source>
        <translation>Observado − esperado</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>GFP (µV)</source>
        <translation>GFP (µV)</translation>
    </message>
    <message>
        <source>higher is better</source>
        <translation>mayor es mejor</translation>
    </message>
    <message>
        <source>lower is better</source>
        <translation>menor es mejor</translation>
    </message>
    <message>
        <source>Cross-validation</source>
        <translation>Validación cruzada</translation>
    </message>
    <message>
        <source>%1 electrodes</source>
        <translation>%1 electrodos</translation>
    </message>
    <message>
        <source>%L1–%L2 Hz</source>
        <translation>%L1–%L2 Hz</translation>
    </message>
    <message>
        <source>above %L1 Hz</source>
        <translation>por encima de %L1 Hz</translation>
    </message>
    <message>
        <source>unfiltered</source>
        <translation>sin filtrar</translation>
    </message>
    <message>
        <source>smoothed over ±%L1 ms</source>
        <translation>suavizado en ±%L1 ms</translation>
    </message>
    <message>
        <source>runs of at least %L1 ms</source>
        <translation>segmentos de al menos %L1 ms</translation>
    </message>
    <message>
        <source>%L1 % unassigned</source>
        <translation>%L1 % sin asignar</translation>
    </message>
    <message>
        <source>Microstate options</source>
        <translation>Opciones de microestados</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Estándar</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Desactivado</translation>
    </message>
    <message>
        <source>Filter from</source>
        <translation>Filtrar desde</translation>
    </message>
    <message>
        <source>Filter up to</source>
        <translation>Filtrar hasta</translation>
    </message>
    <message>
        <source>Leave out artefact</source>
        <translation>Excluir artefactos</translation>
    </message>
    <message>
        <source>Least correlation of a sample</source>
        <translation>Correlación mínima de una muestra</translation>
    </message>
    <message>
        <source>Windowed smoothing, to each side</source>
        <translation>Suavizado por ventana, a cada lado</translation>
    </message>
    <message>
        <source>Strength of the smoothing</source>
        <translation>Intensidad del suavizado</translation>
    </message>
    <message>
        <source>Shortest run</source>
        <translation>Segmento mínimo</translation>
    </message>
    <message>
        <source>Finding the maps…</source>
        <translation>Buscando los mapas…</translation>
    </message>
    <message>
        <source>Microstate: %1
GFP: %2 µV</source>
        <translation>Microestado: %1
GFP: %2 µV</translation>
    </message>
    <message>
        <source>This view finds the few scalp maps that a recording&apos;s field dwells in, and measures them.</source>
        <translation>Esta vista encuentra los pocos mapas topográficos en que permanece el campo de un registro, y los mide.</translation>
    </message>
    <message>
        <source>Time course</source>
        <translation>Curso temporal</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
    <message>
        <source>Statistics by state</source>
        <translation>Estadísticas por estado</translation>
    </message>
    <message>
        <source>Transitions</source>
        <translation>Transiciones</translation>
    </message>
    <message>
        <source>Probability of the next state</source>
        <translation>Probabilidad del estado siguiente</translation>
    </message>
    <message>
        <source>Number of maps</source>
        <translation>Número de mapas</translation>
    </message>
    <message>
        <source>Criteria against k</source>
        <translation>Criterios en función de k</translation>
    </message>
    <message>
        <source>Maps before and after LVQ</source>
        <translation>Mapas antes y después de LVQ</translation>
    </message>
    <message>
        <source>Maps from %1</source>
        <translation>Mapas de %1</translation>
    </message>
    <message>
        <source>Microstate maps</source>
        <translation>Mapas de microestados</translation>
    </message>
    <message>
        <source>They explain %L1 % of the variance at %L2 peaks. Polarity has no meaning.</source>
        <translation>Explican el %L1 % de la varianza en %L2 picos. La polaridad carece de significado.</translation>
    </message>
    <message>
        <source>A numbered map matches no free template.</source>
        <translation>Un mapa numerado no coincide con ninguna plantilla libre.</translation>
    </message>
    <message>
        <source>Fitting the maps to every sample…</source>
        <translation>Ajustando los mapas a cada muestra…</translation>
    </message>
    <message>
        <source>Total GEV: %L1 %</source>
        <translation>GEV total: %L1 %</translation>
    </message>
    <message>
        <source>These peaks cannot be clustered over a range of k.</source>
        <translation>Estos picos no se pueden agrupar en un rango de k.</translation>
    </message>
    <message>
        <source>Clustering for each k…</source>
        <translation>Agrupando para cada k…</translation>
    </message>
    <message>
        <source>Suggested: k = %1, which ranks best over the five criteria. Click a point to use its k.</source>
        <translation>Sugerido: k = %1, el mejor situado en los cinco criterios. Haga clic en un punto para usar su k.</translation>
    </message>
    <message>
        <source>LVQ moves the maps so that they tell classes apart. Choose the classes in the LVQ menu above.</source>
        <translation>LVQ mueve los mapas para que distingan las clases. Elija las clases en el menú LVQ de arriba.</translation>
    </message>
    <message>
        <source>before</source>
        <translation>antes</translation>
    </message>
    <message>
        <source>after: %1</source>
        <translation>después: %1</translation>
    </message>
    <message>
        <source>Held-out peaks nearest to a map of another class: %L1 % before, %L2 % after epoch %3. They come from the same recordings, so this is no estimate for new people.</source>
        <translation>Picos de prueba más cercanos a un mapa de otra clase: %L1 % antes, %L2 % tras la época %3. Proceden de los mismos registros, así que no es una estimación para personas nuevas.</translation>
    </message>
    <message>
        <source>Clustering method</source>
        <translation>Método de agrupamiento</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>Opciones…</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapas</translation>
    </message>
    <message>
        <source>From this span</source>
        <translation>De este intervalo</translation>
    </message>
    <message>
        <source>From other recordings…</source>
        <translation>De otros registros…</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Cargar…</translation>
    </message>
    <message>
        <source>Load maps</source>
        <translation>Cargar mapas</translation>
    </message>
    <message>
        <source>Microstate maps (*.json);;All files (*)</source>
        <translation>Mapas de microestados (*.json);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Start from random weights</source>
        <translation>Partir de pesos aleatorios</translation>
    </message>
    <message>
        <source>This span against another recording…</source>
        <translation>Este intervalo frente a otro registro…</translation>
    </message>
    <message>
        <source>The selection against its surroundings</source>
        <translation>La selección frente a su entorno</translation>
    </message>
    <message>
        <source>No tuning</source>
        <translation>Sin ajuste</translation>
    </message>
    <message>
        <source>From a data set&apos;s folder…</source>
        <translation>De la carpeta de un conjunto de datos…</translation>
    </message>
    <message>
        <source>From a manifest…</source>
        <translation>De un manifiesto…</translation>
    </message>
    <message>
        <source>Global field power by state</source>
        <translation>Potencia de campo global por estado</translation>
    </message>
    <message>
        <source>‹ Previous page</source>
        <translation>‹ Página anterior</translation>
    </message>
    <message>
        <source>Next page ›</source>
        <translation>Página siguiente ›</translation>
    </message>
    <message>
        <source>Live map</source>
        <translation>Mapa instantáneo</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Nothing was recorded on this page.</source>
        <translation>No se registró nada en esta página.</translation>
    </message>
    <message>
        <source>EEG report</source>
        <translation>Informe de EEG</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Página %1</translation>
    </message>
    <message>
        <source>Automatic analyses</source>
        <translation>Análisis automáticos</translation>
    </message>
    <message>
        <source>Not analysed: no analysis was run.</source>
        <translation>No analizado: no se ejecutó ningún análisis.</translation>
    </message>
    <message>
        <source>Analysed; no finding at the default sensitivity.</source>
        <translation>Analizado; ningún hallazgo con la sensibilidad por defecto.</translation>
    </message>
    <message>
        <source>Measured.</source>
        <translation>Medido.</translation>
    </message>
    <message>
        <source>Models and limits</source>
        <translation>Modelos y limitaciones</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Versión %1</translation>
    </message>
    <message>
        <source>Also decided on findings of</source>
        <translation>También hay decisiones sobre hallazgos de</translation>
    </message>
    <message>
        <source>Nasion is decision support and not a medical device. It can miss abnormalities and raise false ones, and the absence of findings does not make a recording normal. The interpretation is the reviewer&apos;s.</source>
        <translation>Nasion es un apoyo a la decisión, y no un dispositivo médico. Puede pasar por alto anomalías y señalar otras falsas, y la ausencia de hallazgos no hace normal un registro. La interpretación corresponde a quien revisa.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Marked by</source>
        <translation>Marcado por</translation>
    </message>
    <message>
        <source>The first %L1 of %L2 are listed; an export has them all.</source>
        <translation>Se listan las primeras %L1 de %L2; la exportación las incluye todas.</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marcas</translation>
    </message>
    <message>
        <source>The recording&apos;s own annotations</source>
        <translation>Anotaciones del propio registro</translation>
    </message>
    <message>
        <source>Accepted findings</source>
        <translation>Hallazgos aceptados</translation>
    </message>
    <message>
        <source>%1 (raised as %2)</source>
        <translation>%1 (detectado como %2)</translation>
    </message>
    <message>
        <source>No finding has been accepted.</source>
        <translation>No se ha aceptado ningún hallazgo.</translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation>Aceptado por</translation>
    </message>
    <message>
        <source>A page of trace for each is at the end of this report.</source>
        <translation>Hay una página de trazado de cada uno al final de este informe.</translation>
    </message>
    <message>
        <source>Pages of trace at the end show %L1 of the %L2: seizures, then the most confident.</source>
        <translation>Las páginas de trazado del final muestran %L1 de los %L2: las crisis, y después los de mayor confianza.</translation>
    </message>
    <message>
        <source>Findings that were rejected, and are not shown: %L1.</source>
        <translation>Hallazgos rechazados, que no se muestran: %L1.</translation>
    </message>
    <message>
        <source>Unreviewed findings</source>
        <translation>Hallazgos sin revisar</translation>
    </message>
    <message>
        <source>None, from the analyses that ran.</source>
        <translation>Ninguno, en los análisis que se ejecutaron.</translation>
    </message>
    <message>
        <source>The program&apos;s suggestions alone. Nobody has confirmed them.</source>
        <translation>Son solo sugerencias del programa. Nadie las ha confirmado.</translation>
    </message>
    <message>
        <source>The sensitivity was set below its default, so fewer findings are listed.</source>
        <translation>La sensibilidad se fijó por debajo de su valor por defecto, así que se listan menos hallazgos.</translation>
    </message>
    <message>
        <source>The sensitivity was set above its default, so doubtful findings are listed too.</source>
        <translation>La sensibilidad se fijó por encima de su valor por defecto, así que se listan también hallazgos dudosos.</translation>
    </message>
    <message>
        <source>%1: the %L2 most confident of %L3 are listed.</source>
        <translation>%1: se listan los %L2 hallazgos de mayor confianza, de %L3.</translation>
    </message>
    <message>
        <source>%1, none of them known as EEG</source>
        <translation>%1, ninguno reconocido como EEG</translation>
    </message>
    <message>
        <source>%1, of which %2 EEG at %3 Hz</source>
        <translation>%1, de los cuales %2 de EEG a %3 Hz</translation>
    </message>
    <message>
        <source>%1 is marked bad and was not analysed.</source>
        <translation>%1 está marcado como defectuoso y no se analizó.</translation>
    </message>
    <message>
        <source>%1 is read in %2.</source>
        <translation>%1 se lee en %2.</translation>
    </message>
    <message>
        <source>%1 is taken as no electrode.</source>
        <translation>%1 no se considera un electrodo.</translation>
    </message>
    <message>
        <source>%1 is taken as %2.</source>
        <translation>%1 se considera %2.</translation>
    </message>
    <message>
        <source>This recording is synthetic. It is no patient&apos;s.</source>
        <translation>Este registro es sintético. No es de ningún paciente.</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>no consta</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Huecos</translation>
    </message>
    <message>
        <source>%1, %2 in all</source>
        <translation>%1, %2 en total</translation>
    </message>
    <message>
        <source>Corrected by hand</source>
        <translation>Corregido a mano</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Repaired on reading</source>
        <translation>Reparado al leer</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Tiempos</translation>
    </message>
    <message>
        <source>by the clock</source>
        <translation>por la hora del reloj</translation>
    </message>
    <message>
        <source>from the first sample</source>
        <translation>desde la primera muestra</translation>
    </message>
    <message>
        <source>Report made</source>
        <translation>Informe emitido</translation>
    </message>
    <message>
        <source>Impression</source>
        <translation>Conclusión</translation>
    </message>
    <message>
        <source>No impression has been written.</source>
        <translation>No se ha escrito ninguna conclusión.</translation>
    </message>
    <message>
        <source>Draft: the review has not been marked complete.</source>
        <translation>Borrador: la revisión no se ha marcado como finalizada.</translation>
    </message>
    <message>
        <source>Review completed by %1, %2.</source>
        <translation>Revisión finalizada por %1, %2.</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>aceptado</translation>
    </message>
    <message>
        <source>Accepted by %1</source>
        <translation>Aceptado por %1</translation>
    </message>
    <message>
        <source>Gain reduced: %1</source>
        <translation>Ganancia reducida: %1</translation>
    </message>
    <message>
        <source>SYNTHETIC: not a patient</source>
        <translation>SINTÉTICO: no es un paciente</translation>
    </message>
    <message>
        <source>Nasion is decision support and not a medical device. Its findings are suggestions for a clinician.</source>
        <translation>Nasion es un apoyo a la decisión, no un dispositivo médico. Sus hallazgos son sugerencias para el médico.</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>The recording&apos;s annotations are still being read. Try again in a moment.</source>
        <translation>Aún se están leyendo las anotaciones del registro. Inténtelo de nuevo en un momento.</translation>
    </message>
    <message>
        <source>Import annotations</source>
        <translation>Importar anotaciones</translation>
    </message>
    <message>
        <source>Annotations (*.tsv *.csv *.txt *.csv_bi *.tse *.tse_bi *.seizures *.edf *.nasion-review*);;All files (*)</source>
        <translation>Anotaciones (*.tsv *.csv *.txt *.csv_bi *.tse *.tse_bi *.seizures *.edf *.nasion-review*);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Marks added: %L1. Already there: %L2.</source>
        <translation>Marcas añadidas: %L1. Ya existentes: %L2.</translation>
    </message>
    <message>
        <source>Elapsed time</source>
        <translation>Tiempo transcurrido</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Guardado: %1.</translation>
    </message>
    <message>
        <source>EDF+ or BDF+ (*.edf *.bdf)</source>
        <translation>EDF+ o BDF+ (*.edf *.bdf)</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>The review is complete</source>
        <translation>La revisión está finalizada</translation>
    </message>
    <message>
        <source>Impression and report</source>
        <translation>Conclusión e informe</translation>
    </message>
    <message>
        <source>Reviewer</source>
        <translation>Revisor</translation>
    </message>
    <message>
        <source>Your impression, as the report will have it</source>
        <translation>Su conclusión, tal como figurará en el informe</translation>
    </message>
    <message>
        <source>Findings accepted: %L1  ·  rejected: %L2  ·  unreviewed: %L3  ·  Marks: %L4</source>
        <translation>Hallazgos aceptados: %L1  ·  rechazados: %L2  ·  sin revisar: %L3  ·  Marcas: %L4</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Anonymise</source>
        <translation>Anonimizar</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Anonymising removes names, codes, dates and comments. An annotation that is not made of common clinical terms becomes &quot;note&quot;.</source>
        <translation>La anonimización elimina nombres, códigos, fechas y comentarios. Una anotación que no esté formada por términos clínicos comunes pasa a ser &quot;note&quot;.</translation>
    </message>
    <message>
        <source>Export annotations</source>
        <translation>Exportar anotaciones</translation>
    </message>
    <message>
        <source>The marks and the accepted findings.</source>
        <translation>Las marcas y los hallazgos aceptados.</translation>
    </message>
    <message>
        <source>BIDS events (TSV)</source>
        <translation>Eventos BIDS (TSV)</translation>
    </message>
    <message>
        <source>SzCORE, seizures only (TSV)</source>
        <translation>SzCORE, solo crisis (TSV)</translation>
    </message>
    <message>
        <source>Spreadsheet (CSV)</source>
        <translation>Hoja de cálculo (CSV)</translation>
    </message>
    <message>
        <source>MNE annotations (text)</source>
        <translation>Anotaciones de MNE (texto)</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Include the file&apos;s own annotations (%L1)</source>
        <translation>Incluir las anotaciones del propio archivo (%L1)</translation>
    </message>
    <message>
        <source>Export the recording</source>
        <translation>Exportar el registro</translation>
    </message>
    <message>
        <source>An unfiltered copy with the file&apos;s annotations, the marks and the accepted findings.</source>
        <translation>Una copia sin filtrar, con las anotaciones del archivo, las marcas y los hallazgos aceptados.</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>Todo el registro</translation>
    </message>
    <message>
        <source>This page</source>
        <translation>Esta página</translation>
    </message>
    <message>
        <source>The current finding, with 30 s on each side</source>
        <translation>El hallazgo actual, con 30 s a cada lado</translation>
    </message>
    <message>
        <source>The selection</source>
        <translation>La selección</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>From (elapsed)</source>
        <translation>Desde (transcurrido)</translation>
    </message>
    <message>
        <source>To (elapsed)</source>
        <translation>Hasta (transcurrido)</translation>
    </message>
    <message>
        <source>Relabel (L)</source>
        <translation>Cambiar (L)</translation>
    </message>
    <message>
        <source>Clear (U)</source>
        <translation>Borrar (U)</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 por %2</translation>
    </message>
    <message>
        <source>Findings are suggestions, and their absence does not make a recording normal.</source>
        <translation>Los hallazgos son sugerencias, y su ausencia no hace normal un registro.</translation>
    </message>
    <message>
        <source>Findings are suggestions. Press N for the next one, then A to accept or R to reject it.</source>
        <translation>Los hallazgos son sugerencias. Pulse N para ir al siguiente, y luego A para aceptar o R para rechazar.</translation>
    </message>
    <message>
        <source>%1, confidence %L2</source>
        <translation>%1, confianza %L2</translation>
    </message>
    <message>
        <source>Accept (A)</source>
        <translation>Aceptar (A)</translation>
    </message>
    <message>
        <source>Reject (R)</source>
        <translation>Rechazar (R)</translation>
    </message>
    <message>
        <source>The present analyses do not list these at this sensitivity. They stay accepted, in exports and in the report.</source>
        <translation>Los análisis actuales no los listan con esta sensibilidad. Siguen aceptados, en las exportaciones y en el informe.</translation>
    </message>
    <message>
        <source>%L1 of %L2 reviewed</source>
        <translation>%L1 de %L2 revisados</translation>
    </message>
    <message>
        <source>Accept %L1 unreviewed</source>
        <translation>Aceptar %L1 sin revisar</translation>
    </message>
    <message>
        <source>Reject %L1</source>
        <translation>Rechazar %L1</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 de %L2</translation>
    </message>
    <message>
        <source>1 note</source>
        <translation>1 nota</translation>
    </message>
    <message>
        <source>%1 notes</source>
        <translation>%1 notas</translation>
    </message>
    <message>
        <source>ANALYSES</source>
        <translation>ANÁLISIS</translation>
    </message>
    <message>
        <source>Stopped before the end, so findings may be missing.</source>
        <translation>Detenido antes del final; pueden faltar hallazgos.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analizando…</translation>
    </message>
    <message>
        <source>%L1 findings</source>
        <translation>%L1 hallazgos</translation>
    </message>
    <message>
        <source>Analysed; nothing at this sensitivity</source>
        <translation>Analizado; nada con esta sensibilidad</translation>
    </message>
    <message>
        <source>Analysed; nothing found</source>
        <translation>Analizado; sin hallazgos</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rechazado</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceptado</translation>
    </message>
    <message>
        <source>Relabelled as %1</source>
        <translation>Reclasificado como %1</translation>
    </message>
    <message>
        <source>Accepted, not listed now</source>
        <translation>Aceptados, ya no listados</translation>
    </message>
    <message>
        <source>Share of the findings that is reviewed</source>
        <translation>Proporción de hallazgos revisados</translation>
    </message>
    <message>
        <source>To the left, only the surest findings; to the right, doubtful ones too. The middle is each model&apos;s own threshold.</source>
        <translation>A la izquierda, solo los hallazgos más seguros; a la derecha, también los dudosos. El centro es el umbral de cada modelo.</translation>
    </message>
    <message>
        <source>Artefacts</source>
        <translation>Artefactos</translation>
    </message>
    <message>
        <source>Only partly analysed</source>
        <translation>Analizado solo en parte</translation>
    </message>
    <message>
        <source>No findings to review</source>
        <translation>Sin hallazgos que revisar</translation>
    </message>
    <message>
        <source>Choose a finding first: press N for the next one.</source>
        <translation>Elija primero un hallazgo: pulse N para ir al siguiente.</translation>
    </message>
    <message>
        <source>Every listed finding is reviewed. Ctrl+Shift+R opens the impression and the report.</source>
        <translation>Todos los hallazgos listados están revisados. Ctrl+Mayús+R abre la conclusión y el informe.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>&amp;Other…</source>
        <translation>&amp;Otra…</translation>
    </message>
    <message>
        <source>New label</source>
        <translation>Nueva etiqueta</translation>
    </message>
    <message>
        <source>Label:</source>
        <translation>Etiqueta:</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>One label on each line. The first ten have the keys 1 to 9 and 0. Marks that exist keep their labels.</source>
        <translation>Una etiqueta por línea. Las diez primeras tienen las teclas 1 a 9 y 0. Las marcas existentes conservan sus etiquetas.</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Deshacer: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>Rehacer: %1</translation>
    </message>
    <message>
        <source>First drag or click on the traces, to say where the mark goes.</source>
        <translation>Primero arrastre o haga clic en el trazado, para indicar dónde va la marca.</translation>
    </message>
    <message>
        <source>%1 is bad</source>
        <translation>%1 es defectuoso</translation>
    </message>
    <message>
        <source>Relabel</source>
        <translation>Reclasificar</translation>
    </message>
    <message>
        <source>Mark the selection</source>
        <translation>Marcar la selección</translation>
    </message>
    <message>
        <source>Mark this instant</source>
        <translation>Marcar este instante</translation>
    </message>
    <message>
        <source>Bad channels</source>
        <translation>Canales defectuosos</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentario</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>%L1 selected. A number key relabels them, and Del deletes them.</source>
        <translation>%L1 seleccionadas. Una tecla numérica las reclasifica, y Supr las elimina.</translation>
    </message>
    <message>
        <source>Drag on the traces and press a number key, or K, to add a mark.</source>
        <translation>Arrastre en el trazado y pulse un número, o K, para añadir una marca.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Give seconds, or hh:mm:ss.</source>
        <translation>&quot;%1&quot; no es un tiempo válido. Indique segundos, o hh:mm:ss.</translation>
    </message>
    <message>
        <source>edit the mark</source>
        <translation>editar la marca</translation>
    </message>
    <message>
        <source>From the recording&apos;s own file</source>
        <translation>Del propio archivo del registro</translation>
    </message>
    <message>
        <source>Changed by %1, %2</source>
        <translation>Modificada por %1, %2</translation>
    </message>
    <message>
        <source>file</source>
        <translation>archivo</translation>
    </message>
    <message>
        <source>Drag on the traces (with Shift for chosen channels), then press a number key, or K for all labels.</source>
        <translation>Arrastre en el trazado (con Mayús para elegir canales) y pulse un número, o K para ver todas las etiquetas.</translation>
    </message>
    <message>
        <source>move the mark</source>
        <translation>mover la marca</translation>
    </message>
    <message>
        <source>resize the mark</source>
        <translation>redimensionar la marca</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search the marks</source>
        <translation>Buscar en las marcas</translation>
    </message>
    <message>
        <source>Kind of mark</source>
        <translation>Tipo de marca</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Marks only</source>
        <translation>Solo marcas</translation>
    </message>
    <message>
        <source>The file&apos;s own</source>
        <translation>Del archivo</translation>
    </message>
    <message>
        <source>No marks</source>
        <translation>Sin marcas</translation>
    </message>
    <message>
        <source>1 mark</source>
        <translation>1 marca</translation>
    </message>
    <message>
        <source>%L1 marks</source>
        <translation>%L1 marcas</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>⚠ Not saved</source>
        <translation>⚠ Sin guardar</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>Your work is not saved</source>
        <translation>Su trabajo no está guardado</translation>
    </message>
    <message>
        <source>Some marks or decisions could not be written to disk. Make room and retry, or cancel and export the annotations to another disk.</source>
        <translation>No se pudieron escribir en el disco algunas marcas o decisiones. Libere espacio y reinténtelo, o cancele y exporte las anotaciones a otro disco.</translation>
    </message>
    <message>
        <source>Frequency bands</source>
        <translation>Bandas de frecuencia</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>From (Hz)</source>
        <translation>Desde (Hz)</translation>
    </message>
    <message>
        <source>Below (Hz)</source>
        <translation>Menos de (Hz)</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Band %1</source>
        <translation>Banda %1</translation>
    </message>
    <message>
        <source>Not possible: %1.</source>
        <translation>No es posible: %1.</translation>
    </message>
    <message>
        <source>Spectra side by side</source>
        <translation>Espectros comparados</translation>
    </message>
    <message>
        <source>How channels are grouped</source>
        <translation>Cómo se agrupan los canales</translation>
    </message>
    <message>
        <source>By region</source>
        <translation>Por región</translation>
    </message>
    <message>
        <source>By chain of the double banana</source>
        <translation>Por cadena de la doble banana</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Región</translation>
    </message>
    <message>
        <source>Bands side by side</source>
        <translation>Bandas comparadas</translation>
    </message>
    <message>
        <source>Maps side by side</source>
        <translation>Mapas comparados</translation>
    </message>
    <message>
        <source>Use the Compare menu to put another span, a recording or a data set&apos;s classes beside this one.</source>
        <translation>Use el menú Comparar para poner junto a este otro intervalo, un registro o las clases de un conjunto de datos.</translation>
    </message>
    <message>
        <source>These were measured in different montages, so compare them by chain only.</source>
        <translation>Se midieron en montajes distintos; compárelos solo por cadena.</translation>
    </message>
    <message>
        <source>These channels cannot be grouped this way.</source>
        <translation>Estos canales no se pueden agrupar de esta forma.</translation>
    </message>
    <message>
        <source>Relative power</source>
        <translation>Potencia relativa</translation>
    </message>
    <message>
        <source>Absolute power</source>
        <translation>Potencia absoluta</translation>
    </message>
    <message>
        <source>Mean amplitude</source>
        <translation>Amplitud media</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frecuencia (Hz)</translation>
    </message>
    <message>
        <source>Power (µV²/Hz)</source>
        <translation>Potencia (µV²/Hz)</translation>
    </message>
    <message>
        <source>%1  %L2–%L3 Hz</source>
        <translation>%1  %L2–%L3 Hz</translation>
    </message>
    <message>
        <source>Scalp maps need at least 6 electrodes against their average. Bipolar channels cannot give them.</source>
        <translation>Los mapas topográficos necesitan al menos 6 electrodos contra su promedio. No se pueden obtener de canales bipolares.</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>(R − L) / (R + L)</source>
        <translation>(D − I) / (D + I)</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Coherencia</translation>
    </message>
    <message>
        <source>no clear peak</source>
        <translation>sin pico claro</translation>
    </message>
    <message>
        <source>%L1 Hz</source>
        <translation>%L1 Hz</translation>
    </message>
    <message>
        <source>Posterior dominant frequency: not measured, for lack of posterior channels</source>
        <translation>Frecuencia dominante posterior: no medida, por falta de canales posteriores</translation>
    </message>
    <message>
        <source>Posterior dominant frequency: %1 (left %2, right %3)</source>
        <translation>Frecuencia dominante posterior: %1 (izquierda %2, derecha %3)</translation>
    </message>
    <message>
        <source>Spectrum by region</source>
        <translation>Espectro por región</translation>
    </message>
    <message>
        <source>Bands by region</source>
        <translation>Bandas por región</translation>
    </message>
    <message>
        <source>%1 over the scalp</source>
        <translation>%1: topografía</translation>
    </message>
    <message>
        <source>Bands by channel</source>
        <translation>Bandas por canal</translation>
    </message>
    <message>
        <source>Choose one or more channels, here or in the spectrum.</source>
        <translation>Elija uno o más canales, aquí o en el espectro.</translation>
    </message>
    <message>
        <source>Spectrum by channel</source>
        <translation>Espectro por canal</translation>
    </message>
    <message>
        <source>Bands of the chosen channels</source>
        <translation>Bandas de los canales elegidos</translation>
    </message>
    <message>
        <source>Asymmetry of power</source>
        <translation>Asimetría de potencia</translation>
    </message>
    <message>
        <source>(R − L) / (R + L): below zero, the left side has more.</source>
        <translation>(D − I) / (D + I): por debajo de cero, el lado izquierdo tiene más.</translation>
    </message>
    <message>
        <source>Left against right</source>
        <translation>Izquierda frente a derecha</translation>
    </message>
    <message>
        <source>Coherence between homologous channels</source>
        <translation>Coherencia entre canales homólogos</translation>
    </message>
    <message>
        <source>Coherence by band</source>
        <translation>Coherencia por banda</translation>
    </message>
    <message>
        <source>No channel has a partner on the other side.</source>
        <translation>Ningún canal tiene homólogo en el otro lado.</translation>
    </message>
    <message>
        <source>Coherence needs a longer span: with so few windows, even noise looks coherent.</source>
        <translation>La coherencia necesita un intervalo más largo: con tan pocas ventanas, hasta el ruido parece coherente.</translation>
    </message>
    <message>
        <source>This view shows a recording&apos;s spectra, band powers and their scalp maps.</source>
        <translation>Esta vista muestra los espectros de un registro, las potencias de banda y sus mapas topográficos.</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>Izquierda y derecha</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>En el tiempo</translation>
    </message>
    <message>
        <source>Not compared: %1</source>
        <translation>No comparado: %1</translation>
    </message>
    <message>
        <source>Automatic montage</source>
        <translation>Montaje automático</translation>
    </message>
    <message>
        <source>Montage</source>
        <translation>Montaje</translation>
    </message>
    <message>
        <source>Welch&apos;s window: a longer one tells frequencies apart better</source>
        <translation>Ventana de Welch: una más larga separa mejor las frecuencias</translation>
    </message>
    <message>
        <source>%1 s windows</source>
        <translation>Ventanas de %1 s</translation>
    </message>
    <message>
        <source>What bars, maps and tables show</source>
        <translation>Qué muestran las barras, los mapas y las tablas</translation>
    </message>
    <message>
        <source>Bands…</source>
        <translation>Bandas…</translation>
    </message>
    <message>
        <source>Keep this span, then choose another</source>
        <translation>Conservar este intervalo y elegir otro</translation>
    </message>
    <message>
        <source>With another recording…</source>
        <translation>Con otro registro…</translation>
    </message>
    <message>
        <source>Class means of a data set&apos;s folder…</source>
        <translation>Medias por clase de la carpeta de un conjunto de datos…</translation>
    </message>
    <message>
        <source>Class means of a manifest…</source>
        <translation>Medias por clase de un manifiesto…</translation>
    </message>
    <message>
        <source>Include the current span</source>
        <translation>Incluir el intervalo actual</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>Dejar de comparar</translation>
    </message>
    <message>
        <source>Measuring the spectra…</source>
        <translation>Midiendo los espectros…</translation>
    </message>
    <message>
        <source>%1 (n = %2)</source>
        <translation>%1 (n = %2)</translation>
    </message>
    <message>
        <source>no label</source>
        <translation>sin etiqueta</translation>
    </message>
    <message>
        <source>dB re 1 µV²/Hz</source>
        <translation>dB ref. 1 µV²/Hz</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>Con filtros</translation>
    </message>
    <message>
        <source>Unfiltered</source>
        <translation>Sin filtros</translation>
    </message>
    <message>
        <source>LF %L1 Hz</source>
        <translation>BF %L1 Hz</translation>
    </message>
    <message>
        <source>HF %L1 Hz</source>
        <translation>AF %L1 Hz</translation>
    </message>
    <message>
        <source>Notch %L1 Hz</source>
        <translation>Notch %L1 Hz</translation>
    </message>
    <message>
        <source>The filters of the traces are off.</source>
        <translation>Los filtros del trazado están desactivados.</translation>
    </message>
    <message>
        <source>With the filters of the traces: %1.</source>
        <translation>Con los filtros del trazado: %1.</translation>
    </message>
    <message>
        <source>Filtered and unfiltered spectrum</source>
        <translation>Espectro con y sin filtros</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>Artefact is not left out here. A click goes to the traces.</source>
        <translation>Aquí no se excluyen los artefactos. Un clic lleva al trazado.</translation>
    </message>
    <message>
        <source>Filtered and unfiltered signal</source>
        <translation>Señal con y sin filtros</translation>
    </message>
    <message>
        <source>Voltage at %1</source>
        <translation>Voltaje en %1</translation>
    </message>
    <message>
        <source>No map, because %1.</source>
        <translation>Sin mapa, porque %1.</translation>
    </message>
    <message>
        <source>Nothing was recorded at this time.</source>
        <translation>No se registró nada en este instante.</translation>
    </message>
    <message>
        <source>%1 ms  ·  %2 Hz  ·  Δ %3 %5  ·  peak to peak %4 %5</source>
        <translation>%1 ms  ·  %2 Hz  ·  Δ %3 %5  ·  pico a pico %4 %5</translation>
    </message>
    <message>
        <source>%1 (mine)</source>
        <translation>%1 (mío)</translation>
    </message>
    <message>
        <source>Edit the montage</source>
        <translation>Editar el montaje</translation>
    </message>
    <message>
        <source>Input 1</source>
        <translation>Entrada 1</translation>
    </message>
    <message>
        <source>Input 2</source>
        <translation>Entrada 2</translation>
    </message>
    <message>
        <source>New chain</source>
        <translation>Nueva cadena</translation>
    </message>
    <message>
        <source>In this recording</source>
        <translation>En este registro</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Añadir fila</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Bajar</translation>
    </message>
    <message>
        <source>Remove all</source>
        <translation>Quitar todas</translation>
    </message>
    <message>
        <source>Input 2 is an electrode, Avg (average) or Lap (Laplacian). Leave it empty to show a channel as it was recorded.</source>
        <translation>La entrada 2 es un electrodo, Avg (promedio) o Lap (laplaciano). Déjela vacía para mostrar un canal tal como se registró.</translation>
    </message>
    <message>
        <source>%1 µV/mm</source>
        <translation>%1 µV/mm</translation>
    </message>
    <message>
        <source>unit unknown</source>
        <translation>unid. desconocida</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>hueco</translation>
    </message>
    <message>
        <source>marked bad</source>
        <translation>defectuoso</translation>
    </message>
    <message>
        <source>missing: %1</source>
        <translation>ausente: %1</translation>
    </message>
    <message>
        <source>%1 µV</source>
        <translation>%1 µV</translation>
    </message>
    <message>
        <source>%L1 µV/mm</source>
        <translation>%L1 µV/mm</translation>
    </message>
    <message>
        <source>%L1 mm/s</source>
        <translation>%L1 mm/s</translation>
    </message>
    <message>
        <source>LF off</source>
        <translation>Sin BF</translation>
    </message>
    <message>
        <source>HF off</source>
        <translation>Sin AF</translation>
    </message>
    <message>
        <source>Notch off</source>
        <translation>Sin notch</translation>
    </message>
    <message>
        <source>The page could not be printed.</source>
        <translation>No se pudo imprimir la página.</translation>
    </message>
    <message>
        <source>this is the recording itself, which is never overwritten</source>
        <translation>este es el propio registro, que nunca se sobrescribe</translation>
    </message>
    <message>
        <source>Calibrate the screen</source>
        <translation>Calibrar la pantalla</translation>
    </message>
    <message>
        <source>Length of the bar</source>
        <translation>Longitud de la barra</translation>
    </message>
    <message>
        <source>Hold a ruler to the screen, and move the slider until the bar is 100 mm long.</source>
        <translation>Apoye una regla en la pantalla y mueva el control hasta que la barra mida 100 mm.</translation>
    </message>
    <message>
        <source>Paper speed</source>
        <translation>Velocidad del papel</translation>
    </message>
    <message>
        <source>Low-frequency filter</source>
        <translation>Filtro de baja frecuencia</translation>
    </message>
    <message>
        <source>High-frequency filter</source>
        <translation>Filtro de alta frecuencia</translation>
    </message>
    <message>
        <source>Mains filter</source>
        <translation>Filtro de red</translation>
    </message>
    <message>
        <source>Delete this montage for good?</source>
        <translation>¿Eliminar este montaje definitivamente?</translation>
    </message>
    <message>
        <source>Auto-scroll runs at %L1 × real time.</source>
        <translation>El avance automático va a %L1 × el tiempo real.</translation>
    </message>
    <message>
        <source>Go to time</source>
        <translation>Ir al tiempo</translation>
    </message>
    <message>
        <source>Clock time (hh:mm or hh:mm:ss)</source>
        <translation>Hora del reloj (hh:mm o hh:mm:ss)</translation>
    </message>
    <message>
        <source>Elapsed time (hh:mm:ss, mm:ss or seconds)</source>
        <translation>Tiempo transcurrido (hh:mm:ss, mm:ss o segundos)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no time in this recording, which runs from %2 to %3.</source>
        <translation>&quot;%1&quot; no es un tiempo de este registro, que va de %2 a %3.</translation>
    </message>
    <message>
        <source>Traces overlap: show at %L1 µV/mm (F)</source>
        <translation>Solapamiento: ver a %L1 µV/mm (F)</translation>
    </message>
    <message>
        <source>There is no page to save or print.</source>
        <translation>No hay ninguna página que guardar o imprimir.</translation>
    </message>
    <message>
        <source>The page was saved as %1.</source>
        <translation>La página se guardó como %1.</translation>
    </message>
    <message>
        <source>Save the page</source>
        <translation>Guardar la página</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagen PNG (*.png)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>EEG traces</source>
        <translation>Trazado de EEG</translation>
    </message>
    <message>
        <source>This page cannot be read.</source>
        <translation>No se puede leer esta página.</translation>
    </message>
    <message>
        <source>Overview of the whole recording</source>
        <translation>Vista general de todo el registro</translation>
    </message>
    <message>
        <source>Right-click to choose the trends; T shows them all.</source>
        <translation>Haga clic derecho para elegir las tendencias; T las muestra todas.</translation>
    </message>
    <message>
        <source>not analysed</source>
        <translation>no analizado</translation>
    </message>
    <message>
        <source>0–25 Hz</source>
        <translation>0–25 Hz</translation>
    </message>
    <message>
        <source>strongest at %L1 Hz, %2 dB re 1 µV²/Hz (dark is %3 dB, white is %4 dB)</source>
        <translation>máximo en %L1 Hz, %2 dB ref. 1 µV²/Hz (oscuro es %3 dB, blanco es %4 dB)</translation>
    </message>
    <message>
        <source>0–10–100 µV</source>
        <translation>0–10–100 µV</translation>
    </message>
    <message>
        <source>%1 to %2 µV</source>
        <translation>%1 a %2 µV</translation>
    </message>
    <message>
        <source>probability 0–1</source>
        <translation>probab. 0–1</translation>
    </message>
    <message>
        <source>0–30 a minute</source>
        <translation>0–30 por min</translation>
    </message>
    <message>
        <source>%1 a minute</source>
        <translation>%1 por minuto</translation>
    </message>
    <message>
        <source>R↑ L↓ ±60 %</source>
        <translation>D↑ I↓ ±60 %</translation>
    </message>
    <message>
        <source>%1, right minus left</source>
        <translation>%1, derecha menos izquierda</translation>
    </message>
    <message>
        <source>0–100 %</source>
        <translation>0–100 %</translation>
    </message>
    <message>
        <source>Alpha/delta</source>
        <translation>Alfa/delta</translation>
    </message>
    <message>
        <source>0.03–30, log</source>
        <translation>0,03–30, log</translation>
    </message>
    <message>
        <source>left %1, right %2</source>
        <translation>izquierda %1, derecha %2</translation>
    </message>
    <message>
        <source>%1 of the channels</source>
        <translation>%1 de los canales</translation>
    </message>
    <message>
        <source>Abnormal</source>
        <translation>Anormal</translation>
    </message>
    <message>
        <source>Power, left</source>
        <translation>Potencia izq.</translation>
    </message>
    <message>
        <source>Power, right</source>
        <translation>Potencia der.</translation>
    </message>
    <message>
        <source>aEEG, left</source>
        <translation>aEEG izq.</translation>
    </message>
    <message>
        <source>aEEG, right</source>
        <translation>aEEG der.</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Señal plana</translation>
    </message>
    <message>
        <source>Saturated</source>
        <translation>Saturación</translation>
    </message>
    <message>
        <source>Mains</source>
        <translation>Red eléctrica</translation>
    </message>
    <message>
        <source>Not analysed, because %1</source>
        <translation>No analizado, porque %1</translation>
    </message>
    <message>
        <source>Progress of the analysis</source>
        <translation>Progreso del análisis</translation>
    </message>
    <message>
        <source>Analysing %1 %</source>
        <translation>Analizando %1 %</translation>
    </message>
    <message>
        <source>Reading gaps and annotations…</source>
        <translation>Leyendo huecos y anotaciones…</translation>
    </message>
    <message>
        <source>⚠ Analysis stopped at %1 %</source>
        <translation>⚠ Análisis detenido al %1 %</translation>
    </message>
    <message>
        <source>⚠ Not analysed</source>
        <translation>⚠ No analizado</translation>
    </message>
    <message>
        <source>⚠ %1 of %2 analyses did not run</source>
        <translation>⚠ %1 de %2 análisis sin ejecutar</translation>
    </message>
    <message>
        <source>Analysis complete</source>
        <translation>Análisis completo</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Abrir un registro</translation>
    </message>
    <message>
        <source>EEG recordings (*.edf *.EDF *.bdf *.BDF *.rec *.REC);;All files (*)</source>
        <translation>Registros de EEG (*.edf *.EDF *.bdf *.BDF *.rec *.REC);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Open a folder of recordings</source>
        <translation>Abrir una carpeta de registros</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Vaciar la lista</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Ratón</translation>
    </message>
    <message>
        <source>Set the cursor</source>
        <translation>Situar el cursor</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clic</translation>
    </message>
    <message>
        <source>Select a span</source>
        <translation>Seleccionar un intervalo</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Arrastrar</translation>
    </message>
    <message>
        <source>Select on some channels</source>
        <translation>Seleccionar en algunos canales</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Mayús+arrastrar</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+arrastrar</translation>
    </message>
    <message>
        <source>Move in time</source>
        <translation>Moverse en el tiempo</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Rueda</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+rueda</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Mayús+rueda</translation>
    </message>
    <message>
        <source>Scroll through many channels</source>
        <translation>Recorrer muchos canales</translation>
    </message>
    <message>
        <source>Alt+wheel</source>
        <translation>Alt+rueda</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Comando</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Licences and credits</source>
        <translation>Licencias y créditos</translation>
    </message>
    <message>
        <source>Nasion is for reviewing EEG, for teaching and for research. Its findings are suggestions for a clinician, and it is not a medical device. Each model&apos;s card says what it learned from. It makes no network connection.</source>
        <translation>Nasion sirve para la revisión de EEG, la docencia y la investigación. Sus hallazgos son sugerencias para el médico, y no es un dispositivo médico. La ficha de cada modelo indica con qué datos aprendió. El programa no establece ninguna conexión de red.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Apariencia</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Language (after a restart)</source>
        <translation>Idioma (tras reiniciar)</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>True millimetres</source>
        <translation>Milímetros reales</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Docencia</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>Reviewer&apos;s name</source>
        <translation>Nombre del revisor</translation>
    </message>
    <message>
        <source>Electrode names</source>
        <translation>Nombres de electrodos</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>Frecuencia de red</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Análisis</translation>
    </message>
    <message>
        <source>Run on opening</source>
        <translation>Ejecutar al abrir</translation>
    </message>
    <message>
        <source>Cache of results</source>
        <translation>Caché de resultados</translation>
    </message>
    <message>
        <source>Empty it (%L1 MB in use)</source>
        <translation>Vaciar (%L1 MB en uso)</translation>
    </message>
    <message>
        <source>start unknown</source>
        <translation>inicio desconocido</translation>
    </message>
    <message>
        <source>Identity hidden</source>
        <translation>Identidad oculta</translation>
    </message>
    <message>
        <source>⚠ 1 repair</source>
        <translation>⚠ 1 reparación</translation>
    </message>
    <message>
        <source>⚠ %1 repairs</source>
        <translation>⚠ %1 reparaciones</translation>
    </message>
    <message>
        <source>This file holds only annotations</source>
        <translation>Este archivo solo contiene anotaciones</translation>
    </message>
    <message>
        <source>It has no signal to show. Open the recording that it belongs to, and import this file&apos;s annotations there.</source>
        <translation>No tiene señal que mostrar. Abra el registro al que pertenece e importe allí las anotaciones de este archivo.</translation>
    </message>
    <message>
        <source>This file holds no data</source>
        <translation>Este archivo no contiene datos</translation>
    </message>
    <message>
        <source>Its header describes signals, but not one whole record follows.</source>
        <translation>Su cabecera describe señales, pero no le sigue ni un bloque de datos entero.</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Coma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
    <message>
        <source>Open an EDF or BDF recording, or drop one here. While you read, Nasion marks what deserves a look.</source>
        <translation>Abra un registro EDF o BDF, o suelte uno aquí. Mientras usted lee, Nasion marca lo que merece atención.</translation>
    </message>
    <message>
        <source>Findings are suggestions for a clinician. Nasion is not a medical device.</source>
        <translation>Los hallazgos son sugerencias para el médico. Nasion no es un dispositivo médico.</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Registro %1</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>Other findings</source>
        <translation>Otros hallazgos</translation>
    </message>
    <message>
        <source>P(abnormal)</source>
        <translation>P(anormal)</translation>
    </message>
    <message>
        <source>Review status</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>The counts are machine suggestions. Double-click a recording to read it.</source>
        <translation>Los recuentos son sugerencias automáticas. Haga doble clic en un registro para leerlo.</translation>
    </message>
    <message>
        <source>No folder is open</source>
        <translation>No hay ninguna carpeta abierta</translation>
    </message>
    <message>
        <source>Open a folder, and its recordings are analysed in the background and sorted by their findings and their review status.</source>
        <translation>Abra una carpeta, y sus registros se analizarán en segundo plano y se ordenarán por sus hallazgos y su estado de revisión.</translation>
    </message>
    <message>
        <source>There is no EDF or BDF file here</source>
        <translation>Aquí no hay ningún archivo EDF o BDF</translation>
    </message>
    <message>
        <source>%1: %2 of %3 done</source>
        <translation>%1: %2 de %3 listos</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>The language of messages: en, pt_BR or es</source>
        <translation>El idioma de los mensajes: en, pt_BR o es</translation>
    </message>
    <message>
        <source>Channels written with their corrected unit, not the header&apos;s: %1.</source>
        <translation>Canales escritos con su unidad corregida, no la de la cabecera: %1.</translation>
    </message>
    <message>
        <source>Your work is saved.</source>
        <translation>Su trabajo está guardado.</translation>
    </message>
    <message>
        <source>The score is that of the true class. Double-click a row to open it.</source>
        <translation>La puntuación es la de la clase real. Haga doble clic en una fila para abrirla.</translation>
    </message>
    <message>
        <source>This model cannot be used: %1</source>
        <translation>Este modelo no se puede usar: %1</translation>
    </message>
    <message>
        <source>%1 differs no more than chance would explain.</source>
        <translation>%1 no difiere más de lo que explicaría el azar.</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Hallazgo</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confianza</translation>
    </message>
    <message>
        <source>Why it was raised</source>
        <translation>Motivo de la detección</translation>
    </message>
    <message>
        <source>the file holds no signal</source>
        <translation>el archivo no contiene señal</translation>
    </message>
    <message>
        <source>Blinks</source>
        <translation>Parpadeos</translation>
    </message>
    <message>
        <source>pointed</source>
        <translation>puntiaguda</translation>
    </message>
    <message>
        <source>duration unlike the background</source>
        <translation>duración distinta de la actividad de fondo</translation>
    </message>
    <message>
        <source>asymmetric</source>
        <translation>asimétrica</translation>
    </message>
    <message>
        <source>slow wave after it</source>
        <translation>seguida de onda lenta</translation>
    </message>
    <message>
        <source>disturbed background</source>
        <translation>altera la actividad de fondo</translation>
    </message>
    <message>
        <source>field of a brain source</source>
        <translation>campo de fuente cerebral</translation>
    </message>
    <message>
        <source>Spike at %1, %2 ms, %3 µV. %4 of 6 IFCN criteria</source>
        <translation>Punta en %1, %2 ms, %3 µV. %4 de 6 criterios de la IFCN</translation>
    </message>
    <message>
        <source>Sharp wave at %1, %2 ms, %3 µV. %4 of 6 IFCN criteria</source>
        <translation>Onda aguda en %1, %2 ms, %3 µV. %4 de 6 criterios de la IFCN</translation>
    </message>
    <message>
        <source>Uncertain: its neuron also wins other waves.</source>
        <translation>Dudosa: su neurona también gana otras ondas.</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>ECG</translation>
    </message>
    <message>
        <source>Electrode pop</source>
        <translation>Pop de electrodo</translation>
    </message>
    <message>
        <source>Epileptiform</source>
        <translation>Epileptiforme</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Uncertain</source>
        <translation>Dudoso</translation>
    </message>
    <message>
        <source>Inactive</source>
        <translation>Inactiva</translation>
    </message>
    <message>
        <source>The recording is bipolar, so each discharge&apos;s field and electrode are estimates.</source>
        <translation>El registro es bipolar, así que el campo y el electrodo de cada descarga son estimaciones.</translation>
    </message>
    <message>
        <source>Spikes were not looked for at %1.</source>
        <translation>No se buscaron puntas en %1.</translation>
    </message>
    <message>
        <source>The spike detector learned from simulated discharges, and its sensitivity on patients has not been measured.</source>
        <translation>El detector de puntas aprendió con descargas simuladas, y su sensibilidad en pacientes no se ha medido.</translation>
    </message>
    <message>
        <source>a field needs at least %1 good 10-20 electrodes</source>
        <translation>un campo necesita al menos %1 electrodos válidos del sistema 10-20</translation>
    </message>
    <message>
        <source>scattered</source>
        <translation>dispersas</translation>
    </message>
    <message>
        <source>False findings a minute</source>
        <translation>Hallazgos falsos por minuto</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × background</source>
        <translation>Descargas simuladas detectadas, a 4 × la actividad de fondo</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 to 10 × background</source>
        <translation>Descargas simuladas detectadas, de 4 a 10 × la actividad de fondo</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × the average-referenced background</source>
        <translation>Descargas simuladas detectadas, a 4 × la actividad de fondo en referencia promedio</translation>
    </message>
    <message>
        <source>Simulated discharges found, in runs</source>
        <translation>Descargas simuladas detectadas, en salvas</translation>
    </message>
    <message>
        <source>False findings a minute, read as bipolar</source>
        <translation>Hallazgos falsos por minuto, en lectura bipolar</translation>
    </message>
    <message>
        <source>False findings a minute, with electrodes left out</source>
        <translation>Hallazgos falsos por minuto, con electrodos excluidos</translation>
    </message>
    <message>
        <source>Marked discharges found</source>
        <translation>Descargas marcadas detectadas</translation>
    </message>
    <message>
        <source>patterns</source>
        <translation>patrones</translation>
    </message>
    <message>
        <source>no discharge is marked, and the recordings are too short to add any</source>
        <translation>no hay ninguna descarga marcada, y los registros son demasiado cortos para añadir alguna</translation>
    </message>
    <message>
        <source>no discharge is marked; mark some, or set simulate=true</source>
        <translation>no hay ninguna descarga marcada; marque algunas, o indique simulate=true</translation>
    </message>
    <message>
        <source>Neurons a side</source>
        <translation>Neuronas por lado</translation>
    </message>
    <message>
        <source>The thesis offers 10, 15, 20 and 30.</source>
        <translation>La tesis ofrece 10, 15, 20 y 30.</translation>
    </message>
    <message>
        <source>Neighbourhood</source>
        <translation>Vecindad</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Retícula</translation>
    </message>
    <message>
        <source>Epochs, at most</source>
        <translation>Máximo de épocas</translation>
    </message>
    <message>
        <source>Stop at topographic error</source>
        <translation>Parar en error topográfico</translation>
    </message>
    <message>
        <source>First learning rate</source>
        <translation>Tasa de aprendizaje inicial</translation>
    </message>
    <message>
        <source>Last learning rate</source>
        <translation>Tasa de aprendizaje final</translation>
    </message>
    <message>
        <source>Last radius</source>
        <translation>Radio final</translation>
    </message>
    <message>
        <source>In neurons. The first one reaches across the map.</source>
        <translation>En neuronas. El inicial abarca todo el mapa.</translation>
    </message>
    <message>
        <source>Samples in a pattern</source>
        <translation>Muestras por patrón</translation>
    </message>
    <message>
        <source>Fade the pattern&apos;s ends</source>
        <translation>Atenuar bordes del patrón</translation>
    </message>
    <message>
        <source>Share that names a neuron</source>
        <translation>Parte que etiqueta la neurona</translation>
    </message>
    <message>
        <source>Below it, a neuron is heterogeneous.</source>
        <translation>Por debajo de ella, la neurona es heterogénea.</translation>
    </message>
    <message>
        <source>Count noise as background</source>
        <translation>Contar el ruido como fondo</translation>
    </message>
    <message>
        <source>Add simulated discharges and mimics</source>
        <translation>Simular descargas e imitadores</translation>
    </message>
    <message>
        <source>With false, only marks give discharges.</source>
        <translation>Con false, las descargas proceden solo de las marcas.</translation>
    </message>
    <message>
        <source>Patterns, at most</source>
        <translation>Máximo de patrones</translation>
    </message>
    <message>
        <source>For the map, training and test together.</source>
        <translation>Para el mapa, sumando entrenamiento y prueba.</translation>
    </message>
    <message>
        <source>Classifier of the cues</source>
        <translation>Clasificador de los indicios</translation>
    </message>
    <message>
        <source>With none, the map and the IFCN criteria decide alone.</source>
        <translation>Con none, el mapa y los criterios de la IFCN deciden solos.</translation>
    </message>
    <message>
        <source>The log-odds at which the confidence is 0.5.</source>
        <translation>El logit en el que la confianza es 0,5.</translation>
    </message>
    <message>
        <source>Neighbourhoods</source>
        <translation>Vecindades</translation>
    </message>
    <message>
        <source>Topographic error</source>
        <translation>Error topográfico</translation>
    </message>
    <message>
        <source>Quantisation error</source>
        <translation>Error de cuantización</translation>
    </message>
    <message>
        <source>Heterogeneous neurons</source>
        <translation>Neuronas heterogéneas</translation>
    </message>
    <message>
        <source>Inactive neurons</source>
        <translation>Neuronas inactivas</translation>
    </message>
    <message>
        <source>Accuracy of the map alone</source>
        <translation>Exactitud del mapa solo</translation>
    </message>
    <message>
        <source>Spike detector on a %1 × %1 Kohonen map</source>
        <translation>Detector de puntas con mapa de Kohonen de %1 × %1</translation>
    </message>
    <message>
        <source>Transients that stand out from their background are placed on a Kohonen map (Azevedo 2014), and a classifier weighs their shape, field and surroundings.</source>
        <translation>Los transitorios que destacan de la actividad de fondo se sitúan en un mapa de Kohonen (Azevedo 2014), y un clasificador pondera su morfología, su campo y su entorno.</translation>
    </message>
    <message>
        <source>Transients that stand out from their background are placed on a Kohonen map (Azevedo 2014), and checked against the IFCN criteria.</source>
        <translation>Los transitorios que destacan de la actividad de fondo se sitúan en un mapa de Kohonen (Azevedo 2014) y se cotejan con los criterios de la IFCN.</translation>
    </message>
    <message>
        <source>%1 marked and %2 simulated discharges. Unmarked transients are model-labelled as background, blink or noise.</source>
        <translation>%1 descargas marcadas y %2 simuladas. Los transitorios no marcados se etiquetan mediante un modelo como actividad de fondo, parpadeo o ruido.</translation>
    </message>
    <message>
        <source>Findings are suggestions for a clinician; finding none does not rule out epilepsy.</source>
        <translation>Los hallazgos son sugerencias para el médico; su ausencia no descarta la epilepsia.</translation>
    </message>
    <message>
        <source>Tells epileptiform discharges from blinks, noise and background. It learns from marks, reviewed findings and event files, and from discharges that it simulates in any recordings.</source>
        <translation>Distingue las descargas epileptiformes de los parpadeos, el ruido y la actividad de fondo. Aprende de marcas, hallazgos revisados y archivos de eventos, y de descargas que simula en cualquier registro.</translation>
    </message>
    <message>
        <source>A hexagonal map, and boosted trees on each wave&apos;s shape, field and surroundings.</source>
        <translation>Un mapa hexagonal, y árboles con boosting sobre la morfología, el campo y el entorno de cada onda.</translation>
    </message>
    <message>
        <source>Azevedo 2014</source>
        <translation>Azevedo 2014</translation>
    </message>
    <message>
        <source>A 15 × 15 map with the Mexican hat, trained on half of 1,132 patterns.</source>
        <translation>Un mapa de 15 × 15 con el sombrero mexicano, entrenado con la mitad de 1132 patrones.</translation>
    </message>
    <message>
        <source>unknown neighbourhood &quot;%1&quot; (there are: %2)</source>
        <translation>vecindad desconocida &quot;%1&quot; (existen: %2)</translation>
    </message>
    <message>
        <source>Simulated discharges were added to the recordings, and unmarked waves are model-labelled. Sensitivity on simulated discharges is no clinical figure.</source>
        <translation>Se añadieron descargas simuladas a los registros, y las ondas no marcadas se etiquetan mediante un modelo. La sensibilidad con descargas simuladas no es una métrica clínica.</translation>
    </message>
    <message>
        <source>earlier</source>
        <translation>antes</translation>
    </message>
    <message>
        <source>later</source>
        <translation>después</translation>
    </message>
    <message>
        <source>The first 30 minutes only</source>
        <translation>Solo los primeros 30 minutos</translation>
    </message>
    <message>
        <source>Not analysed: %1.</source>
        <translation>No analizado: %1.</translation>
    </message>
    <message>
        <source>Microstates are a research measure, with no established normal range.</source>
        <translation>Los microestados son una medida de investigación, sin un rango de normalidad establecido.</translation>
    </message>
    <message>
        <source>Spikes, by field and shape</source>
        <translation>Puntas, por campo y morfología</translation>
    </message>
    <message>
        <source>Each group&apos;s waves at their own maximum, negative up, with their average; and the mean field at the peak. Unreviewed spikes are a machine&apos;s suggestions.</source>
        <translation>Las ondas de cada grupo en su propio máximo, con el negativo hacia arriba, y su promedio; y el campo medio en el pico. Las puntas sin revisar son sugerencias automáticas.</translation>
    </message>
    <message>
        <source>Left out as rejected or relabelled: %L1.</source>
        <translation>Excluidas por haber sido rechazadas o reclasificadas: %L1.</translation>
    </message>
    <message>
        <source>unreviewed</source>
        <translation>sin revisar</translation>
    </message>
    <message>
        <source>%1 accepted, %2 unreviewed</source>
        <translation>aceptadas: %1, sin revisar: %2</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>200 ms, %1 µV</source>
        <translation>200 ms, %1 µV</translation>
    </message>
    <message>
        <source>%1 an hour</source>
        <translation>%1 por hora</translation>
    </message>
    <message>
        <source>1 spike</source>
        <translation>1 punta</translation>
    </message>
    <message>
        <source>%1 spikes</source>
        <translation>%1 puntas</translation>
    </message>
    <message>
        <source>%1 · %2 · %3 µV · %4 ms</source>
        <translation>%1 · %2 · %3 µV · %4 ms</translation>
    </message>
    <message>
        <source>No recording</source>
        <translation>Ningún registro</translation>
    </message>
    <message>
        <source>Open one to see its spikes.</source>
        <translation>Abra uno para ver sus puntas.</translation>
    </message>
    <message>
        <source>The search for spikes has not run to its end.</source>
        <translation>La búsqueda de puntas no ha llegado al final.</translation>
    </message>
    <message>
        <source>Looking for spikes…</source>
        <translation>Buscando puntas…</translation>
    </message>
    <message>
        <source>They appear here as they are found.</source>
        <translation>Aparecen aquí a medida que se encuentran.</translation>
    </message>
    <message>
        <source>No spikes found</source>
        <translation>No se encontraron puntas</translation>
    </message>
    <message>
        <source>None at this sensitivity. That does not rule them out.</source>
        <translation>Ninguna con esta sensibilidad. Eso no las descarta.</translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation>Fila %1, columna %2</translation>
    </message>
    <message>
        <source>Kohonen map</source>
        <translation>Mapa de Kohonen</translation>
    </message>
    <message>
        <source>Training patterns won</source>
        <translation>Patrones de entren. ganados</translation>
    </message>
    <message>
        <source>Distance to neighbours</source>
        <translation>Distancia a las vecinas</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Weight %1</source>
        <translation>Peso %1</translation>
    </message>
    <message>
        <source>%1: %2
%3 training patterns, %4 in this recording</source>
        <translation>%1: %2
%3 patrones de entrenamiento, %4 en este registro</translation>
    </message>
    <message>
        <source>Relabel this neuron. The detector drops every wave on one that you call background, blink or noise, and favours those on one that you call epileptiform.</source>
        <translation>Reclasifique esta neurona. El detector descarta toda onda de una neurona que usted llame actividad de fondo, parpadeo o ruido, y favorece las de una que llame epileptiforme.</translation>
    </message>
    <message>
        <source>As trained</source>
        <translation>Como se entrenó</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Patrón</translation>
    </message>
    <message>
        <source>Map&apos;s answer</source>
        <translation>Respuesta</translation>
    </message>
    <message>
        <source>Neuron</source>
        <translation>Neurona</translation>
    </message>
    <message>
        <source>Click a neuron, or pick a pattern.</source>
        <translation>Haga clic en una neurona, o elija un patrón.</translation>
    </message>
    <message>
        <source>%1. It won %2.</source>
        <translation>%1. Ganó: %2.</translation>
    </message>
    <message>
        <source>no pattern</source>
        <translation>ningún patrón</translation>
    </message>
    <message>
        <source>Time from the peak (ms)</source>
        <translation>Tiempo desde el pico (ms)</translation>
    </message>
    <message>
        <source>Unit length, peak up</source>
        <translation>Norma 1, pico arriba</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>Click one to see it in the traces.</source>
        <translation>Haga clic en uno para verlo en el trazado.</translation>
    </message>
    <message>
        <source>None falls on this neuron.</source>
        <translation>Ninguno cae en esta neurona.</translation>
    </message>
    <message>
        <source>This recording (%1)</source>
        <translation>Este registro (%1)</translation>
    </message>
    <message>
        <source>Test %1</source>
        <translation>Prueba %1</translation>
    </message>
    <message>
        <source>Training %1</source>
        <translation>Entren. %1</translation>
    </message>
    <message>
        <source>Patterns (%1)</source>
        <translation>Patrones (%1)</translation>
    </message>
    <message>
        <source>it is a model for &quot;%1&quot;, not for spikes</source>
        <translation>es un modelo para &quot;%1&quot;, no para puntas</translation>
    </message>
    <message>
        <source>there is no spike model; train one in the Lab</source>
        <translation>no hay ningún modelo de puntas; entrene uno en el Laboratorio</translation>
    </message>
    <message>
        <source>Its example patterns come from %1.</source>
        <translation>Sus patrones de ejemplo proceden de %1.</translation>
    </message>
    <message>
        <source>Epoch %1</source>
        <translation>Época %1</translation>
    </message>
    <message>
        <source>A %1 × %1 map was trained on %2 patterns, %3 of them reviewed findings.</source>
        <translation>Se entrenó un mapa de %1 × %1 con %2 patrones, de los cuales %3 son hallazgos revisados.</translation>
    </message>
    <message>
        <source>Reached the wanted error at epoch %1.</source>
        <translation>Alcanzó el error deseado en la época %1.</translation>
    </message>
    <message>
        <source>Ended at epoch %1.</source>
        <translation>Terminó en la época %1.</translation>
    </message>
    <message>
        <source>Neurons were relabelled by its user.</source>
        <translation>Hay neuronas reclasificadas por el usuario.</translation>
    </message>
    <message>
        <source>Own spike map</source>
        <translation>Mapa de puntas propio</translation>
    </message>
    <message>
        <source>Changed in the SOM view, and not validated on recordings since.</source>
        <translation>Modificado en la vista SOM, y no validado con registros desde entonces.</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Revertir</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Guardar como…</translation>
    </message>
    <message>
        <source>Use as my model</source>
        <translation>Usar como mi modelo</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Entrenar</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>Go back to the map that the detector uses</source>
        <translation>Volver al mapa que usa el detector</translation>
    </message>
    <message>
        <source>Detect spikes with this map from now on. The Lab lists your models.</source>
        <translation>Detectar puntas con este mapa de ahora en adelante. El Laboratorio lista sus modelos.</translation>
    </message>
    <message>
        <source>Open a spike model</source>
        <translation>Abrir un modelo de puntas</translation>
    </message>
    <message>
        <source>Nasion models (*%1)</source>
        <translation>Modelos de Nasion (*%1)</translation>
    </message>
    <message>
        <source>Spikes are now detected with this map.</source>
        <translation>Las puntas se detectan ahora con este mapa.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>Context</source>
        <translation>Contexto</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>U-matrix</source>
        <translation>Matriz U</translation>
    </message>
    <message>
        <source>Codebook</source>
        <translation>Prototipos</translation>
    </message>
    <message>
        <source>The class of the patterns that each neuron wins. A heterogeneous neuron is uncertain.</source>
        <translation>La clase de los patrones que gana cada neurona. Una neurona heterogénea es dudosa.</translation>
    </message>
    <message>
        <source>How many training patterns each neuron wins.</source>
        <translation>Cuántos patrones de entrenamiento gana cada neurona.</translation>
    </message>
    <message>
        <source>Light ridges are borders between groups of like waves.</source>
        <translation>Las crestas claras son fronteras entre grupos de ondas parecidas.</translation>
    </message>
    <message>
        <source>Each neuron&apos;s waveform, from 200 ms before the peak to 350 ms after it.</source>
        <translation>La forma de onda de cada neurona, desde 200 ms antes del pico hasta 350 ms después.</translation>
    </message>
    <message>
        <source>Not in use yet.</source>
        <translation>Aún no está en uso.</translation>
    </message>
    <message>
        <source>Learned from simulated discharges on real background; the other patterns are model-labelled.</source>
        <translation>Aprendió con descargas simuladas sobre actividad de fondo real; los demás patrones se etiquetan mediante un modelo.</translation>
    </message>
    <message>
        <source>Reading the model…</source>
        <translation>Leyendo el modelo…</translation>
    </message>
    <message>
        <source>Show blinks and artefacts</source>
        <translation>Mostrar parpadeos y artefactos</translation>
    </message>
    <message>
        <source>Only part of the recording has been analysed.</source>
        <translation>Solo se ha analizado parte del registro.</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>✓ accepted</source>
        <translation>✓ aceptadas</translation>
    </message>
    <message>
        <source>%1 accepted</source>
        <translation>aceptadas: %1</translation>
    </message>
    <message>
        <source>✕ rejected</source>
        <translation>✕ rechazadas</translation>
    </message>
    <message>
        <source>%1 rejected</source>
        <translation>rechazadas: %1</translation>
    </message>
    <message>
        <source>Accept rest</source>
        <translation>Aceptar resto</translation>
    </message>
    <message>
        <source>Accept all</source>
        <translation>Aceptar todo</translation>
    </message>
    <message>
        <source>Reject rest</source>
        <translation>Rechazar resto</translation>
    </message>
    <message>
        <source>Reject all</source>
        <translation>Rechazar todo</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otros</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Métrica</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Positive predictive value</source>
        <translation>Valor predictivo positivo</translation>
    </message>
    <message>
        <source>Negative predictive value</source>
        <translation>Valor predictivo negativo</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Eficiencia</translation>
    </message>
    <message>
        <source>This model holds no test patterns. Draw some with Train, Other patterns.</source>
        <translation>Este modelo no contiene patrones de prueba. Extraiga algunos en Entrenar, Otros patrones.</translation>
    </message>
    <message>
        <source>Their discharges are simulated and the other patterns model-labelled, so these are no clinical figures.</source>
        <translation>Sus descargas son simuladas y los demás patrones se etiquetan mediante un modelo, así que estas no son métricas clínicas.</translation>
    </message>
    <message>
        <source>Contingency table</source>
        <translation>Tabla de contingencia</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>Métricas</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Cuadrada</translation>
    </message>
    <message>
        <source>Hexagons</source>
        <translation>Hexagonal</translation>
    </message>
    <message>
        <source>Discrete</source>
        <translation>Discreta</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gaussiana</translation>
    </message>
    <message>
        <source>Mexican hat</source>
        <translation>Sombrero mexicano</translation>
    </message>
    <message>
        <source>French hat</source>
        <translation>Sombrero francés</translation>
    </message>
    <message>
        <source>128 Hz, ends faded</source>
        <translation>128 Hz, bordes suaves</translation>
    </message>
    <message>
        <source>128 Hz</source>
        <translation>128 Hz</translation>
    </message>
    <message>
        <source>512 Hz, as published</source>
        <translation>512 Hz, como en la tesis</translation>
    </message>
    <message>
        <source>The share of a neuron&apos;s patterns that one class needs to name it</source>
        <translation>La proporción de los patrones de una neurona que necesita una clase para etiquetarla</translation>
    </message>
    <message>
        <source>The seed of the first weights and of the patterns&apos; order</source>
        <translation>La semilla de los pesos iniciales y del orden de los patrones</translation>
    </message>
    <message>
        <source>The topographic error at which training stops</source>
        <translation>El error topográfico con el que se detiene el entrenamiento</translation>
    </message>
    <message>
        <source>The first learning rate</source>
        <translation>La tasa de aprendizaje inicial</translation>
    </message>
    <message>
        <source>The last learning rate</source>
        <translation>La tasa de aprendizaje final</translation>
    </message>
    <message>
        <source>In neurons; the first one reaches across the map</source>
        <translation>En neuronas; el inicial abarca todo el mapa</translation>
    </message>
    <message>
        <source>Add this recording&apos;s reviewed spikes</source>
        <translation>Incluir puntas revisadas del registro</translation>
    </message>
    <message>
        <source>Other patterns…</source>
        <translation>Otros patrones…</translation>
    </message>
    <message>
        <source>Draw the training and test patterns from a folder of recordings</source>
        <translation>Extraer los patrones de entrenamiento y de prueba de una carpeta de registros</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Errores</translation>
    </message>
    <message>
        <source>Epochs, error</source>
        <translation>Épocas, error</translation>
    </message>
    <message>
        <source>Rate: first, last</source>
        <translation>Tasa: inicio, fin</translation>
    </message>
    <message>
        <source>Last radius, seed</source>
        <translation>Radio final, semilla</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Patrones</translation>
    </message>
    <message>
        <source>Purity</source>
        <translation>Pureza</translation>
    </message>
    <message>
        <source>Train (%1 patterns)</source>
        <translation>Entrenar (%1 patrones)</translation>
    </message>
    <message>
        <source>Train a map to see its errors fall.</source>
        <translation>Entrene un mapa para ver bajar sus errores.</translation>
    </message>
    <message>
        <source>Topographic</source>
        <translation>Topográfico</translation>
    </message>
    <message>
        <source>Quantisation</source>
        <translation>Cuantización</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>Época</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Aciertos</translation>
    </message>
    <message>
        <source>%1 (%2) on %3: %4</source>
        <translation>%1 (%2) en %3: %4</translation>
    </message>
    <message>
        <source>1 recording: %1</source>
        <translation>1 registro: %1</translation>
    </message>
    <message>
        <source>1 row; %1</source>
        <translation>1 fila; %1</translation>
    </message>
    <message>
        <source>too few good 10-20 electrodes share a reference (%1, and %2 are needed)</source>
        <translation>muy pocos electrodos válidos del sistema 10-20 comparten referencia (%1, y se necesitan %2)</translation>
    </message>
    <message>
        <source>the good 10-20 channels give %1 of the double banana&apos;s 18 pairs, and it needs %2</source>
        <translation>los canales válidos del sistema 10-20 dan %1 de las 18 derivaciones de la doble banana, y el mínimo es %2</translation>
    </message>
    <message>
        <source>k is %1, but the global field power has too few peaks (%2)</source>
        <translation>k es %1, pero la potencia de campo global tiene muy pocos picos (%2)</translation>
    </message>
    <message>
        <source>too few good scalp electrodes share a reference (%1, and at least %2 are needed)</source>
        <translation>muy pocos electrodos válidos de cuero cabelludo comparten referencia (%1, y se necesitan al menos %2)</translation>
    </message>
    <message>
        <source>In %1 of %2 recordings, %3 to %4 s is not unbroken signal, so the middle was used.</source>
        <translation>En %1 de %2 registros no hay señal continua de %3 a %4 s, así que se usó la parte central.</translation>
    </message>
    <message>
        <source>1 recording of 1 person</source>
        <translation>1 registro de 1 persona</translation>
    </message>
    <message>
        <source>%1 recordings of 1 person</source>
        <translation>%1 registros de 1 persona</translation>
    </message>
    <message>
        <source>%1 recordings of %2 people</source>
        <translation>%1 registros de %2 personas</translation>
    </message>
    <message>
        <source>%1 without a label</source>
        <translation>%1 sin etiqueta</translation>
    </message>
    <message>
        <source>Print the report…</source>
        <translation>Imprimir el informe…</translation>
    </message>
    <message>
        <source>%1 · %2 · %3, %4 · %5</source>
        <translation>%1 · %2 · %3, %4 · %5</translation>
    </message>
    <message>
        <source>To state</source>
        <translation>Al estado</translation>
    </message>
    <message>
        <source>From state</source>
        <translation>Del estado</translation>
    </message>
    <message>
        <source>the report cannot be made</source>
        <translation>no se puede generar el informe</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>The report was sent to the printer.</source>
        <translation>El informe se envió a la impresora.</translation>
    </message>
    <message>
        <source>What the map shows</source>
        <translation>Qué muestra el mapa</translation>
    </message>
    <message>
        <source>The map alone, without the detector&apos;s checks of field and surroundings. Patterns that fell on heterogeneous neurons (%1) count as wrong. The test patterns are of other people than the training patterns.</source>
        <translation>El mapa solo, sin las comprobaciones de campo y entorno del detector. Los patrones que cayeron en neuronas heterogéneas (%1) cuentan como errores. Los patrones de prueba y los de entrenamiento son de personas distintas.</translation>
    </message>
    <message>
        <source>Lattice</source>
        <translation>Retícula</translation>
    </message>
    <message>
        <source>Posterior dominant frequency: no clear peak</source>
        <translation>Frecuencia dominante posterior: sin pico claro</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licencia</translation>
    </message>
    <message>
        <source>Nasion is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>Nasion es software libre, bajo la Licencia Pública General de GNU, versión 3 o posterior, y no tiene garantía.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>The shipped models were trained on parts of these public data sets. Their seizure marks and diagnoses are the work of their authors. No recording is distributed with Nasion.</source>
        <translation>Los modelos de fábrica se entrenaron con partes de estos conjuntos de datos públicos. Las marcas de crisis y los diagnósticos son obra de sus autores. Ningún registro se distribuye con Nasion.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Libraries</source>
        <translation>Bibliotecas</translation>
    </message>
    <message>
        <source>the model&apos;s weights are damaged: its scores are not numbers</source>
        <translation>los pesos del modelo están dañados: sus puntuaciones no son números</translation>
    </message>
    <message>
        <source>Annotations whose time is out of range, left out: %1.</source>
        <translation>Anotaciones con tiempo fuera de rango, omitidas: %1.</translation>
    </message>
    <message>
        <source>The patient&apos;s age in years, in place of the header&apos;s</source>
        <translation>La edad del paciente en años, en lugar de la del encabezado</translation>
    </message>
    <message>
        <source>--age needs an age in years, from 0 to %1</source>
        <translation>--age necesita una edad en años, de 0 a %1</translation>
    </message>
    <message>
        <source>Some of seizure,spike,abnormal,trends,sleep,quality</source>
        <translation>Algunos de seizure,spike,abnormal,trends,sleep,quality</translation>
    </message>
    <message>
        <source>Recordings with a mistake: %1</source>
        <translation>Registros con error: %1</translation>
    </message>
    <message>
        <source>and %1 more, which --json lists</source>
        <translation>y %1 más, que --json enumera</translation>
    </message>
    <message>
        <source>%1: the model &quot;%2&quot; (%3) on %4: %5</source>
        <translation>%1: el modelo &quot;%2&quot; (%3) en %4: %5</translation>
    </message>
    <message>
        <source>Not analysed, and not counted: %1</source>
        <translation>No analizados, y no contados: %1</translation>
    </message>
    <message>
        <source>%1 cannot go with --model, since a finished model is not trained</source>
        <translation>%1 no va con --model, pues un modelo terminado no se entrena</translation>
    </message>
    <message>
        <source>--model takes one model&apos;s file, or &quot;shipped&quot;</source>
        <translation>--model admite el archivo de un modelo, o &quot;shipped&quot;</translation>
    </message>
    <message>
        <source>--healthy goes with --model</source>
        <translation>--healthy solo vale con --model</translation>
    </message>
    <message>
        <source>--age goes with --model; to train, give ages in the manifest</source>
        <translation>--age solo vale con --model; para entrenar, indique las edades en el manifiesto</translation>
    </message>
    <message>
        <source>Cross-validate a method by person, or score a finished model</source>
        <translation>Validar un método por persona, o evaluar un modelo terminado</translation>
    </message>
    <message>
        <source>Score this model&apos;s file, or &quot;shipped&quot;, with no training</source>
        <translation>Evaluar el archivo de este modelo, o &quot;shipped&quot;, sin entrenar</translation>
    </message>
    <message>
        <source>With --model: everybody&apos;s age in years, in place of their own</source>
        <translation>Con --model: la edad de todos en años, en lugar de la de cada uno</translation>
    </message>
    <message>
        <source>With --model: take everybody as healthy, whatever their label</source>
        <translation>Con --model: considerar a todos sanos, sea cual sea su etiqueta</translation>
    </message>
    <message>
        <source>Patient:  %1</source>
        <translation>Paciente: %1</translation>
    </message>
    <message>
        <source>Sex:      %1</source>
        <translation>Sexo:     %1</translation>
    </message>
    <message>
        <source>Age:      %1</source>
        <translation>Edad:     %1</translation>
    </message>
    <message>
        <source>as you said</source>
        <translation>como usted indicó</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no one meaning; --concepts lists them</source>
        <translation>&quot;%1&quot; no designa un único significado; --concepts los enumera</translation>
    </message>
    <message>
        <source>give labels, and either --means or --forget</source>
        <translation>indique etiquetas, y --means o --forget</translation>
    </message>
    <message>
        <source>Show what labels mean, or say what your own labels mean</source>
        <translation>Mostrar qué significan las etiquetas, o definir las suyas</translation>
    </message>
    <message>
        <source>Labels (default: those whose meaning you have given)</source>
        <translation>Etiquetas (por defecto: aquellas cuyo significado usted indicó)</translation>
    </message>
    <message>
        <source>Also the labels of this recording and its review</source>
        <translation>También las etiquetas de este registro y de su revisión</translation>
    </message>
    <message>
        <source>From now on they mean this: an id, or a word such as seizure</source>
        <translation>En adelante significan esto: un id, o una palabra como crisis</translation>
    </message>
    <message>
        <source>Take back what you said they mean</source>
        <translation>Retirar el significado que usted les dio</translation>
    </message>
    <message>
        <source>List the meanings, with their ids</source>
        <translation>Enumerar los significados, con sus ids</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Excluido: %1</translation>
    </message>
    <message>
        <source>It is applied only to patients %1.</source>
        <translation>Solo se aplica a pacientes %1.</translation>
    </message>
    <message>
        <source>Usage: nasion [FILE] [options]

  FILE              an EDF or BDF recording, or a folder of them
  --demo            open the synthetic demo recording
  --at SECONDS      start the page there
  --age YEARS       the patient&apos;s age, in place of the header&apos;s
  --view NAME       review, spectra, microstates, som or lab
  --lang LOCALE     en, pt_BR or es
  --screenshot PNG  wait for the analyses, save the window and exit
  --version, --help</source>
        <translation>Uso: nasion [ARCHIVO] [opciones]

  ARCHIVO           un registro EDF o BDF, o una carpeta de registros
  --demo            abre el registro sintético de demostración
  --at SEGUNDOS     empieza la página en ese punto
  --age AÑOS        la edad del paciente, en lugar de la del encabezado
  --view NOMBRE     review, spectra, microstates, som o lab
  --lang IDIOMA     en, pt_BR o es
  --screenshot PNG  espera los análisis, guarda la ventana y sale
  --version, --help</translation>
    </message>
    <message>
        <source>--age needs one recording</source>
        <translation>--age necesita un solo registro</translation>
    </message>
    <message>
        <source>the patient is asleep, and the model judges only the waking background</source>
        <translation>el paciente está dormido, y el modelo solo juzga la actividad de fondo en vigilia</translation>
    </message>
    <message>
        <source>no epoch can be judged (%1)</source>
        <translation>no se puede juzgar ninguna época (%1)</translation>
    </message>
    <message>
        <source>%1 of %2 epochs of 10 s were left out of the probability, because the patient is asleep or drowsy.</source>
        <translation>%1 de %2 épocas de 10 s quedaron fuera de la probabilidad, porque el paciente está dormido o somnoliento.</translation>
    </message>
    <message>
        <source>%1 of %2 epochs of 10 s were not scored, because of: %3.</source>
        <translation>%1 de %2 épocas de 10 s no se puntuaron, a causa de: %3.</translation>
    </message>
    <message>
        <source>diffuse delta</source>
        <translation>delta difuso</translation>
    </message>
    <message>
        <source>diffuse theta and delta</source>
        <translation>theta y delta difusos</translation>
    </message>
    <message>
        <source>diffuse theta</source>
        <translation>theta difuso</translation>
    </message>
    <message>
        <source>suppression</source>
        <translation>supresión</translation>
    </message>
    <message>
        <source>periods of suppression</source>
        <translation>periodos de supresión</translation>
    </message>
    <message>
        <source>focal slowing on the left</source>
        <translation>enlentecimiento focal izquierdo</translation>
    </message>
    <message>
        <source>focal slowing on the right</source>
        <translation>enlentecimiento focal derecho</translation>
    </message>
    <message>
        <source>lower amplitude on the left</source>
        <translation>menor amplitud a la izquierda</translation>
    </message>
    <message>
        <source>lower amplitude on the right</source>
        <translation>menor amplitud a la derecha</translation>
    </message>
    <message>
        <source>slow posterior rhythm</source>
        <translation>ritmo posterior lento</translation>
    </message>
    <message>
        <source>no posterior rhythm</source>
        <translation>sin ritmo posterior</translation>
    </message>
    <message>
        <source>poorly formed posterior rhythm</source>
        <translation>ritmo posterior mal formado</translation>
    </message>
    <message>
        <source>disorganised background, without clear slowing</source>
        <translation>actividad de fondo desorganizada, sin enlentecimiento claro</translation>
    </message>
    <message>
        <source>Checked on simulated patterns, on healthy adults and children, and on clips from one hospital&apos;s wards.</source>
        <translation>Comprobadas con patrones simulados, con adultos y niños sanos y con fragmentos de las plantas de un hospital.</translation>
    </message>
    <message>
        <source>The thresholds follow the patient&apos;s age, but were checked only on adults and on children of 7 to 12.</source>
        <translation>Los umbrales siguen la edad del paciente, pero solo se comprobaron en adultos y en niños de 7 a 12 años.</translation>
    </message>
    <message>
        <source>Sedation, and drowsiness with no sleep near it, slow the EEG normally and are not recognised.</source>
        <translation>La sedación, y la somnolencia sin sueño cercano, enlentecen el EEG de forma normal y no se reconocen.</translation>
    </message>
    <message>
        <source>Slowing and asymmetry must last about 20 s, or fill a shorter clip; brief or intermittent slowing is missed.</source>
        <translation>El enlentecimiento y la asimetría deben durar unos 20 s, o llenar un fragmento más corto; el enlentecimiento breve o intermitente no se detecta.</translation>
    </message>
    <message>
        <source>the rules need %1 s of unbroken signal</source>
        <translation>las reglas necesitan %1 s de señal continua</translation>
    </message>
    <message>
        <source>too little of the signal can be judged (%1)</source>
        <translation>se puede juzgar muy poca señal (%1)</translation>
    </message>
    <message>
        <source>%1 of %2 epochs of 10 s were not judged, because of: %3.</source>
        <translation>%1 de %2 épocas de 10 s no se juzgaron, a causa de: %3.</translation>
    </message>
    <message>
        <source>In %1 of %2 epochs of 10 s the patient is asleep or drowsy, so only asymmetry, focal slowing and suppression were judged there.</source>
        <translation>En %1 de %2 épocas de 10 s el paciente está dormido o somnoliento; en ellas solo se juzgaron asimetría, enlentecimiento focal y supresión.</translation>
    </message>
    <message>
        <source>Judged by the norms for the patient&apos;s age, %1.</source>
        <translation>Juzgado según las normas para la edad del paciente, %1.</translation>
    </message>
    <message>
        <source>%1 Hz at its best; awake at this age, %2 Hz or more is expected</source>
        <translation>%1 Hz en su mejor momento; en vigilia, a esta edad, se esperan %2 Hz o más</translation>
    </message>
    <message>
        <source>%1 Hz at its best; an awake adult has %2 Hz or more</source>
        <translation>%1 Hz en su mejor momento; un adulto despierto tiene %2 Hz o más</translation>
    </message>
    <message>
        <source>the model needs %1 of the double banana&apos;s 14 pairs behind Fp1 and Fp2, with some on each side, and has %2</source>
        <translation>el modelo necesita %1 de los 14 pares de la doble banana por detrás de Fp1 y Fp2, con algunos a cada lado, y tiene %2</translation>
    </message>
    <message>
        <source>%1, from %2 good electrodes</source>
        <translation>%1, de %2 electrodos buenos</translation>
    </message>
    <message>
        <source>too few channels with signal</source>
        <translation>muy pocos canales con señal</translation>
    </message>
    <message>
        <source>Awake or asleep</source>
        <translation>Vigilia o sueño</translation>
    </message>
    <message>
        <source>Signal quality</source>
        <translation>Calidad de la señal</translation>
    </message>
    <message>
        <source>its model speaks for patients %1, and with no age an adult is assumed</source>
        <translation>su modelo vale para pacientes %1, y sin edad se supone un adulto</translation>
    </message>
    <message>
        <source>the patient is a newborn (%1), whose EEG has norms of its own</source>
        <translation>el paciente es un recién nacido (%1), cuyo EEG tiene normas propias</translation>
    </message>
    <message>
        <source>its model speaks for patients %1, and this patient&apos;s age is %2</source>
        <translation>su modelo vale para pacientes %1, y la edad de este paciente es %2</translation>
    </message>
    <message>
        <source>aged %1 or more</source>
        <translation>de %1 o más</translation>
    </message>
    <message>
        <source>aged up to %1</source>
        <translation>de hasta %1</translation>
    </message>
    <message>
        <source>aged from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>Spindle</source>
        <translation>Huso</translation>
    </message>
    <message>
        <source>Spindles</source>
        <translation>Husos</translation>
    </message>
    <message>
        <source>&quot;ages&quot; must be an object with youngest_years, oldest_years or both, in that order of size</source>
        <translation>&quot;ages&quot; debe ser un objeto con youngest_years, oldest_years o ambos, de menor a mayor</translation>
    </message>
    <message>
        <source>no EEG has this amplitude, so the unit is probably wrong (set it in the recording&apos;s details)</source>
        <translation>ningún EEG tiene esta amplitud, así que la unidad debe de ser errónea (indíquela en los detalles del registro)</translation>
    </message>
    <message>
        <source>too little EEG is left after leaving out %1</source>
        <translation>queda muy poco EEG tras excluir %1</translation>
    </message>
    <message>
        <source>Not judged: %1, for %2 from %3.</source>
        <translation>No evaluado: %1, durante %2 desde %3.</translation>
    </message>
    <message>
        <source>Not judged as background: %1, for %2 from %3.</source>
        <translation>No evaluado como actividad de fondo: %1, durante %2 desde %3.</translation>
    </message>
    <message>
        <source>The unit may be wrong. Set it in the recording&apos;s details.</source>
        <translation>La unidad puede ser errónea. Indíquela en los detalles del registro.</translation>
    </message>
    <message>
        <source>For most of the recording: %1 in %2.</source>
        <translation>En la mayor parte del registro: %1 en %2.</translation>
    </message>
    <message>
        <source>all channels</source>
        <translation>todos los canales</translation>
    </message>
    <message>
        <source>ECG artefact shows in the EEG for %1.</source>
        <translation>Hay artefacto de ECG en el EEG durante %1.</translation>
    </message>
    <message>
        <source>%1 % of the signal is usable</source>
        <translation>El %1 % de la señal es utilizable</translation>
    </message>
    <message>
        <source>Fixed rules judge each channel in each second, and the other analyses leave out what they find. Nothing is trained.</source>
        <translation>Reglas fijas evalúan cada canal en cada segundo, y los demás análisis excluyen lo que encuentran. No se entrena nada.</translation>
    </message>
    <message>
        <source>Brain waves above 500 µV, as in some seizures, are taken for movement. That keeps them out of the background, and never hides a seizure.</source>
        <translation>Las ondas cerebrales de más de 500 µV, como en algunas crisis, se toman por movimiento. Eso las excluye de la actividad de fondo, y nunca oculta una crisis.</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>%L1 under %2</source>
        <translation>%L1 en %2</translation>
    </message>
    <message>
        <source>Within it: %1</source>
        <translation>Contiene: %1</translation>
    </message>
    <message>
        <source>%1, and %2</source>
        <translation>%1, y %2</translation>
    </message>
    <message>
        <source>%1 was not searched for seizures: %2.</source>
        <translation>No se buscaron crisis en %1: %2.</translation>
    </message>
    <message>
        <source>Weak findings that are probably artefact, and show at a raised sensitivity: %1.</source>
        <translation>Hallazgos débiles que parecen artefacto, visibles con mayor sensibilidad: %1.</translation>
    </message>
    <message>
        <source>Probably artefact, since it has no smooth field. %1</source>
        <translation>Probable artefacto, pues no tiene un campo continuo. %1</translation>
    </message>
    <message>
        <source>it needs a good EEG channel of known unit, sampled at %1 to %2 Hz</source>
        <translation>hace falta un buen canal de EEG, de unidad conocida, muestreado entre %1 y %2 Hz</translation>
    </message>
    <message>
        <source>the channels hold no EEG</source>
        <translation>los canales no contienen EEG</translation>
    </message>
    <message>
        <source>For %1, the state is taken from annotations and marks.</source>
        <translation>Durante %1, el estado se toma de anotaciones y marcas.</translation>
    </message>
    <message>
        <source>awake</source>
        <translation>vigilia</translation>
    </message>
    <message>
        <source>undetermined</source>
        <translation>indeterminado</translation>
    </message>
    <message>
        <source>drowsy</source>
        <translation>somnolencia</translation>
    </message>
    <message>
        <source>asleep</source>
        <translation>sueño</translation>
    </message>
    <message>
        <source>Spindle of about %1 Hz, largest at %2</source>
        <translation>Huso de unos %1 Hz, mayor en %2</translation>
    </message>
    <message>
        <source>Probably a vertex wave or K-complex of sleep.</source>
        <translation>Probable onda del vértex o complejo K del sueño.</translation>
    </message>
    <message>
        <source>Probably part of a sleep spindle.</source>
        <translation>Probablemente parte de un huso del sueño.</translation>
    </message>
    <message>
        <source>Probably a positive occipital sharp transient of sleep.</source>
        <translation>Probable transitorio agudo positivo occipital del sueño.</translation>
    </message>
    <message>
        <source>the channels are flat, hold no EEG, or are marked as artefact</source>
        <translation>los canales están planos, no contienen EEG o están marcados como artefacto</translation>
    </message>
    <message>
        <source>Sharp waves taken for normal sleep: %L1. A higher sensitivity lists them.</source>
        <translation>Ondas agudas tomadas por sueño normal: %L1. Una sensibilidad mayor las muestra.</translation>
    </message>
    <message>
        <source>no model ships for the task &quot;%1&quot;; give the file of one that you trained</source>
        <translation>no hay modelo de fábrica para la tarea &quot;%1&quot;; indique el archivo de uno que usted entrenó</translation>
    </message>
    <message>
        <source>a coma model is checked against outcomes, so nobody can be taken as healthy</source>
        <translation>un modelo de coma se comprueba con los desenlaces, así que nadie puede tomarse por sano</translation>
    </message>
    <message>
        <source>As asked, everybody is taken as healthy, whatever their label.</source>
        <translation>Como se pidió, todos se consideran sanos, sea cual sea su etiqueta.</translation>
    </message>
    <message>
        <source>Numbered like the contacts of a depth electrode, so not taken for electrodes of the scalp: %1.</source>
        <translation>Numerados como contactos de un electrodo profundo, y por eso no tomados por electrodos de superficie: %1.</translation>
    </message>
    <message>
        <source>Electrodes with more than one channel, of which montages and analyses use the first good one: %1.</source>
        <translation>Electrodos con más de un canal, de los que montajes y análisis usan el primero bueno: %1.</translation>
    </message>
    <message>
        <source>Epileptiform discharge</source>
        <translation>Descarga epileptiforme</translation>
    </message>
    <message>
        <source>Other abnormality</source>
        <translation>Otra anomalía</translation>
    </message>
    <message>
        <source>After a seizure</source>
        <translation>Tras una crisis</translation>
    </message>
    <message>
        <source>Non-epileptic seizure</source>
        <translation>Crisis no epiléptica</translation>
    </message>
    <message>
        <source>Normal background</source>
        <translation>Actividad de fondo normal</translation>
    </message>
    <message>
        <source>Transient of sleep</source>
        <translation>Grafoelemento del sueño</translation>
    </message>
    <message>
        <source>ECG artefact</source>
        <translation>Artefacto de ECG</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibración</translation>
    </message>
    <message>
        <source>Impedance check</source>
        <translation>Prueba de impedancia</translation>
    </message>
    <message>
        <source>Awake</source>
        <translation>Vigilia</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Microdespertar</translation>
    </message>
    <message>
        <source>Stretch for the coma models</source>
        <translation>Tramo para los modelos de coma</translation>
    </message>
    <message>
        <source>in doubt: %1</source>
        <translation>en duda: %1</translation>
    </message>
    <message>
        <source>not: %1</source>
        <translation>no: %1</translation>
    </message>
    <message>
        <source>refers to: %1</source>
        <translation>se refiere a: %1</translation>
    </message>
    <message>
        <source>%1, its start</source>
        <translation>%1, su inicio</translation>
    </message>
    <message>
        <source>%1, its end</source>
        <translation>%1, su fin</translation>
    </message>
    <message>
        <source>the meaning of &quot;%1&quot; is not known</source>
        <translation>el significado de &quot;%1&quot; no se conoce</translation>
    </message>
    <message>
        <source>a label cannot be empty</source>
        <translation>una etiqueta no puede estar vacía</translation>
    </message>
    <message>
        <source>Each side is recorded against its own ear, and the voltage between the ears is unknown. The average reference takes it as zero.</source>
        <translation>Cada lado se registró contra su propia oreja, y se desconoce el voltaje entre las orejas. La referencia promedio lo toma como cero.</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 años</translation>
    </message>
    <message>
        <source>%1 months</source>
        <translation>%1 meses</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 día</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 días</translation>
    </message>
    <message>
        <source>female</source>
        <translation>femenino</translation>
    </message>
    <message>
        <source>male</source>
        <translation>masculino</translation>
    </message>
    <message>
        <source>The header&apos;s age or dates are placeholders or impossible, so the age is unknown and an adult is assumed.</source>
        <translation>La edad o las fechas del encabezado son ficticias o imposibles, así que se desconoce la edad y se supone un adulto.</translation>
    </message>
    <message>
        <source>The age is unknown, so an adult is assumed.</source>
        <translation>Se desconoce la edad, así que se supone un adulto.</translation>
    </message>
    <message>
        <source>saturation</source>
        <translation>saturación</translation>
    </message>
    <message>
        <source>mains hum</source>
        <translation>interferencia de red</translation>
    </message>
    <message>
        <source>heavy muscle</source>
        <translation>músculo intenso</translation>
    </message>
    <message>
        <source>eye movement</source>
        <translation>movimiento ocular</translation>
    </message>
    <message>
        <source>electrode artefact</source>
        <translation>artefacto de electrodo</translation>
    </message>
    <message>
        <source>movement or very high voltage</source>
        <translation>movimiento o voltaje muy alto</translation>
    </message>
    <message>
        <source>calibration signal</source>
        <translation>señal de calibración</translation>
    </message>
    <message>
        <source>impedance check</source>
        <translation>prueba de impedancia</translation>
    </message>
    <message>
        <source>unplugged electrodes</source>
        <translation>electrodos desconectados</translation>
    </message>
    <message>
        <source>impossible amplitude</source>
        <translation>amplitud imposible</translation>
    </message>
    <message>
        <source>marked artefact</source>
        <translation>artefacto marcado</translation>
    </message>
    <message>
        <source>hyperventilation</source>
        <translation>hiperventilación</translation>
    </message>
    <message>
        <source>photic stimulation</source>
        <translation>fotoestimulación</translation>
    </message>
    <message>
        <source>Nearly all of this signal looks like artefact, so only this was left out: %1</source>
        <translation>Casi toda esta señal parece artefacto, así que solo se excluyó esto: %1</translation>
    </message>
    <message>
        <source>The unit is doubtful: the EEG is about 1,000 times too small, or more. If the values are in mV or V, set that in the recording&apos;s details.</source>
        <translation>La unidad es dudosa: el EEG es unas 1.000 veces menor de lo esperado, o más. Si los valores están en mV o V, indíquelo en los detalles del registro.</translation>
    </message>
    <message>
        <source>The unit is doubtful: the EEG is about 1,000 times too large, or more. If the values are in a smaller unit, such as nV, set that in the recording&apos;s details.</source>
        <translation>La unidad es dudosa: el EEG es unas 1.000 veces mayor de lo esperado, o más. Si los valores están en una unidad menor, como nV, indíquelo en los detalles del registro.</translation>
    </message>
    <message>
        <source>Labels whose meaning is unknown or in doubt, and which count as no finding: %1. Say what they mean under Edit &gt; What labels mean, or with nasion-cli labels.</source>
        <translation>Etiquetas de significado desconocido o dudoso, que no cuentan como hallazgo: %1. Defínalas en Edición &gt; Significado de las etiquetas, o con nasion-cli labels.</translation>
    </message>
    <message>
        <source>the age is out of range</source>
        <translation>la edad está fuera de rango</translation>
    </message>
    <message>
        <source>the patient is asleep throughout</source>
        <translation>el paciente está dormido todo el tiempo</translation>
    </message>
    <message>
        <source>Any of microstates, transitions, spectra, connectivity, fields and profile, joined with +.</source>
        <translation>Cualesquiera de microstates, transitions, spectra, connectivity, fields y profile, unidos con +.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>The clean epochs are read from the double banana, which bipolar files have too, or from electrodes against a common reference.</source>
        <translation>Las épocas limpias se leen de la doble banana, que los archivos bipolares también tienen, o de electrodos frente a una referencia común.</translation>
    </message>
    <message>
        <source>Skip them, or count them as normal: all, or only in a data set that has no labels.</source>
        <translation>Omitirlos o contarlos como normales: todos, o solo en un conjunto de datos sin etiquetas.</translation>
    </message>
    <message>
        <source>Varied copies</source>
        <translation>Copias variadas</translation>
    </message>
    <message>
        <source>Of each recording, with other filters, noise, ECG, open eyes and fewer electrodes. They need the input banana.</source>
        <translation>De cada registro, con otros filtros, ruido, ECG, ojos abiertos y menos electrodos. Necesitan la entrada banana.</translation>
    </message>
    <message>
        <source>Share of abnormal recordings</source>
        <translation>Proporción de registros anormales</translation>
    </message>
    <message>
        <source>How common the probability takes them to be. A lower share flags fewer.</source>
        <translation>Lo frecuentes que la probabilidad los supone. Una proporción menor señala menos.</translation>
    </message>
    <message>
        <source>Leave out each source</source>
        <translation>Excluir cada fuente</translation>
    </message>
    <message>
        <source>Also tests each data set, or each site or source of a manifest, on a model that never saw it.</source>
        <translation>Prueba también cada conjunto de datos, o cada centro o fuente de un manifiesto, con un modelo que nunca lo vio.</translation>
    </message>
    <message>
        <source>Data sets of one source</source>
        <translation>Conjuntos de datos de una sola fuente</translation>
    </message>
    <message>
        <source>These are left out whole, whatever their manifests name as sources.</source>
        <translation>Estos se excluyen enteros, sean cuales sean las fuentes que nombren sus manifiestos.</translation>
    </message>
    <message>
        <source>Microstates, the rhythms&apos; fields and the spectrum of the clean waking epochs, with logistic regression. A sweep shows what each kind of feature adds.</source>
        <translation>Microestados, los campos de los ritmos y el espectro de las épocas limpias de vigilia, con regresión logística. Una comparación muestra lo que aporta cada tipo de característica.</translation>
    </message>
    <message>
        <source>These sources could not be left out, since the others lack a class: %1.</source>
        <translation>Estas fuentes no se pudieron excluir, porque a las demás les falta una clase: %1.</translation>
    </message>
    <message>
        <source>Learns to tell abnormal recordings from normal ones. It needs recordings that each have a class.</source>
        <translation>Aprende a distinguir los registros anormales de los normales. Necesita registros que tengan cada uno una clase.</translation>
    </message>
    <message>
        <source>It needs %1 of the double banana&apos;s 14 pairs behind Fp1 and Fp2.</source>
        <translation>Necesita %1 de los 14 pares de la doble banana por detrás de Fp1 y Fp2.</translation>
    </message>
    <message>
        <source>normals called abnormal</source>
        <translation>normales clasificados como anormales</translation>
    </message>
    <message>
        <source>Each source left out in turn</source>
        <translation>Cada fuente excluida por turno</translation>
    </message>
    <message>
        <source>%1 left out</source>
        <translation>%1 excluida</translation>
    </message>
    <message>
        <source>False findings per hour</source>
        <translation>Hallazgos falsos por hora</translation>
    </message>
    <message>
        <source>False findings</source>
        <translation>Hallazgos falsos</translation>
    </message>
    <message>
        <source>Hours analysed</source>
        <translation>Horas analizadas</translation>
    </message>
    <message>
        <source>Marked discharges</source>
        <translation>Descargas marcadas</translation>
    </message>
    <message>
        <source>Hours analysed, free of discharges</source>
        <translation>Horas analizadas, sin descargas</translation>
    </message>
    <message>
        <source>Share of abnormal recordings flagged</source>
        <translation>Fracción de registros anormales señalados</translation>
    </message>
    <message>
        <source>Abnormal recordings</source>
        <translation>Registros anormales</translation>
    </message>
    <message>
        <source>Hours analysed, of healthy people</source>
        <translation>Horas analizadas, de personas sanas</translation>
    </message>
    <message>
        <source>Share of healthy recordings that the model itself flagged</source>
        <translation>Fracción de registros sanos que señaló el propio modelo</translation>
    </message>
    <message>
        <source>Share of abnormal recordings that the model itself flagged</source>
        <translation>Fracción de registros anormales que señaló el propio modelo</translation>
    </message>
    <message>
        <source>Where only the rules ran: share of healthy flagged</source>
        <translation>Solo con las reglas: fracción de sanos señalados</translation>
    </message>
    <message>
        <source>Where only the rules ran: share of abnormal flagged</source>
        <translation>Solo con las reglas: fracción de anormales señalados</translation>
    </message>
    <message>
        <source>Share of healthy people flagged</source>
        <translation>Fracción de personas sanas señaladas</translation>
    </message>
    <message>
        <source>Healthy people</source>
        <translation>Personas sanas</translation>
    </message>
    <message>
        <source>Share of healthy recordings flagged</source>
        <translation>Fracción de registros sanos señalados</translation>
    </message>
    <message>
        <source>Healthy recordings</source>
        <translation>Registros sanos</translation>
    </message>
    <message>
        <source>Hours not analysed</source>
        <translation>Horas no analizadas</translation>
    </message>
    <message>
        <source>The model analysed none of these recordings</source>
        <translation>El modelo no analizó ninguno de estos registros</translation>
    </message>
    <message>
        <source>%L1 of %L2 healthy people flagged</source>
        <translation>%L1 de %L2 personas sanas señaladas</translation>
    </message>
    <message>
        <source>%L1 of %L2 abnormal recordings flagged</source>
        <translation>%L1 de %L2 registros anormales señalados</translation>
    </message>
    <message>
        <source>%L1 of %L2 seizures found</source>
        <translation>%L1 de %L2 crisis encontradas</translation>
    </message>
    <message>
        <source>%L1 of %L2 marked discharges found</source>
        <translation>%L1 de %L2 descargas marcadas encontradas</translation>
    </message>
    <message>
        <source>%L1 false findings an hour, in %2</source>
        <translation>%L1 hallazgos falsos por hora, en %2</translation>
    </message>
    <message>
        <source>%L1 of %L2 recordings right</source>
        <translation>%L1 de %L2 registros correctos</translation>
    </message>
    <message>
        <source>%L1 left out</source>
        <translation>%L1 excluidos</translation>
    </message>
    <message>
        <source>False</source>
        <translation>Falso</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>These figures are a test only if the model was trained on none of these people. Its card says what it was trained on.</source>
        <translation>Estas métricas solo son una prueba si el modelo no se entrenó con ninguna de estas personas. Su ficha dice con qué se entrenó.</translation>
    </message>
    <message>
        <source>The model was trained on a data set named &quot;%1&quot;. If this is the same one, these figures are not a test, and are too good.</source>
        <translation>El modelo se entrenó con un conjunto de datos llamado &quot;%1&quot;. Si es el mismo, estas métricas no son una prueba, y son demasiado buenas.</translation>
    </message>
    <message>
        <source>no age is given, so an adult is assumed.</source>
        <translation>no hay edad, así que se supone un adulto.</translation>
    </message>
    <message>
        <source>Recordings that were not analysed or were skipped: %1. They count neither as clean nor as flagged.</source>
        <translation>Registros no analizados u omitidos: %1. No cuentan como limpios ni como señalados.</translation>
    </message>
    <message>
        <source>Marked events in those recordings, which are not in the sensitivity: %1.</source>
        <translation>Eventos marcados en esos registros, que no entran en la sensibilidad: %1.</translation>
    </message>
    <message>
        <source>a finished model, with no training</source>
        <translation>un modelo terminado, sin entrenamiento</translation>
    </message>
    <message>
        <source>%1, by second</source>
        <translation>%1, por segundo</translation>
    </message>
    <message>
        <source>%1, by recording</source>
        <translation>%1, por registro</translation>
    </message>
    <message>
        <source>%1, by the model&apos;s probability</source>
        <translation>%1, por la probabilidad del modelo</translation>
    </message>
    <message>
        <source>Analysing recording %1 of %2</source>
        <translation>Analizando el registro %1 de %2</translation>
    </message>
    <message>
        <source>the label &quot;%1&quot;</source>
        <translation>la etiqueta &quot;%1&quot;</translation>
    </message>
    <message>
        <source>A marked seizure</source>
        <translation>Una crisis marcada</translation>
    </message>
    <message>
        <source>a seizure is marked in it with no duration; mark its end too</source>
        <translation>hay una crisis marcada sin duración; marque también su fin</translation>
    </message>
    <message>
        <source>labelled a seizure with none marked, so taken as a seizure throughout.</source>
        <translation>etiquetado como crisis sin ninguna marcada, así que se toma por crisis de principio a fin.</translation>
    </message>
    <message>
        <source>%1, and no event file or mark. They are not among the healthy, but every seizure found there counts as false.</source>
        <translation>%1, y ningún archivo de eventos ni marca. No están entre los sanos, pero toda crisis encontrada allí cuenta como falsa.</translation>
    </message>
    <message>
        <source>no label, event file or marked seizure, so taken as healthy and free of seizures.</source>
        <translation>sin etiqueta, archivo de eventos ni crisis marcada, así que se toma por sano y sin crisis.</translation>
    </message>
    <message>
        <source>A marked discharge</source>
        <translation>Una descarga marcada</translation>
    </message>
    <message>
        <source>Labelled &quot;%1&quot;</source>
        <translation>Etiquetado &quot;%1&quot;</translation>
    </message>
    <message>
        <source>it has seizures, but no discharge is marked in it</source>
        <translation>tiene crisis, pero ninguna descarga marcada</translation>
    </message>
    <message>
        <source>%1, and no marked discharge. They are not among the healthy, but every spike found there counts as false.</source>
        <translation>%1, y ninguna descarga marcada. No están entre los sanos, pero toda punta encontrada allí cuenta como falsa.</translation>
    </message>
    <message>
        <source>no label and no marked discharge, so taken as free of discharges.</source>
        <translation>sin etiqueta y sin descarga marcada, así que se toma por libre de descargas.</translation>
    </message>
    <message>
        <source>the model gave no probability for it</source>
        <translation>el modelo no le dio probabilidad</translation>
    </message>
    <message>
        <source>Taken as healthy</source>
        <translation>Tomado por sano</translation>
    </message>
    <message>
        <source>%1; a finding is listed, but the probability is %L2</source>
        <translation>%1; hay un hallazgo, pero la probabilidad es %L2</translation>
    </message>
    <message>
        <source>%1; no finding is listed, and the probability is %L2</source>
        <translation>%1; no hay hallazgo, y la probabilidad es %L2</translation>
    </message>
    <message>
        <source>it has no label, and its seizures show that it is not normal</source>
        <translation>no tiene etiqueta, y sus crisis muestran que no es normal</translation>
    </message>
    <message>
        <source>no label in their data set, so taken as healthy.</source>
        <translation>sin etiqueta en su conjunto de datos, así que se toma por sano.</translation>
    </message>
    <message>
        <source>the label &quot;%1&quot;, which is taken as healthy.</source>
        <translation>la etiqueta &quot;%1&quot;, que se toma por sano.</translation>
    </message>
    <message>
        <source>the label &quot;%1&quot;, which is taken as abnormal.</source>
        <translation>la etiqueta &quot;%1&quot;, que se toma por anormal.</translation>
    </message>
    <message>
        <source>its label &quot;%1&quot; is none of the model&apos;s classes (%2)</source>
        <translation>su etiqueta &quot;%1&quot; no es ninguna de las clases del modelo (%2)</translation>
    </message>
    <message>
        <source>Labelled &quot;%1&quot;, but the stretches vote &quot;%2&quot;</source>
        <translation>Etiquetado &quot;%1&quot;, pero los tramos votan &quot;%2&quot;</translation>
    </message>
    <message>
        <source>models of the task &quot;%1&quot; cannot be checked</source>
        <translation>los modelos de la tarea &quot;%1&quot; no pueden comprobarse</translation>
    </message>
    <message>
        <source>The table&apos;s age, &quot;%1&quot;, is not a possible one and was not used.</source>
        <translation>La edad de la tabla, &quot;%1&quot;, no es posible y no se usó.</translation>
    </message>
    <message>
        <source>No age was taken from the folder&apos;s table (%1).</source>
        <translation>No se tomó ninguna edad de la tabla de la carpeta (%1).</translation>
    </message>
    <message>
        <source>Leaving out source %1 of %2</source>
        <translation>Excluyendo la fuente %1 de %2</translation>
    </message>
    <message>
        <source>Labels in the training data whose meaning was unknown: %1.</source>
        <translation>Etiquetas de significado desconocido en los datos de entrenamiento: %1.</translation>
    </message>
    <message>
        <source>Ages</source>
        <translation>Edades</translation>
    </message>
    <message>
        <source>Patient&apos;s code: %1</source>
        <translation>Código del paciente: %1</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Nombre: %1</translation>
    </message>
    <message>
        <source>Born, by the header: %1</source>
        <translation>Nacimiento, según la cabecera: %1</translation>
    </message>
    <message>
        <source>Sex: %1</source>
        <translation>Sexo: %1</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Edad</translation>
    </message>
    <message>
        <source>years, or &quot;6 months&quot;</source>
        <translation>años, o &quot;6 meses&quot;</translation>
    </message>
    <message>
        <source>Age:</source>
        <translation>Edad:</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no age from 0 to %2 years, so the age was not changed.</source>
        <translation>&quot;%1&quot; no es una edad de 0 a %2 años, así que no se cambió la edad.</translation>
    </message>
    <message>
        <source>What labels mean…</source>
        <translation>Significado de las etiquetas…</translation>
    </message>
    <message>
        <source>What was left out</source>
        <translation>Lo que se excluyó</translation>
    </message>
    <message>
        <source>List spindles, blinks and artefacts too</source>
        <translation>Mostrar también husos, parpadeos y artefactos</translation>
    </message>
    <message>
        <source>change the age</source>
        <translation>cambiar la edad</translation>
    </message>
    <message>
        <source>Everybody is healthy</source>
        <translation>Todos están sanos</translation>
    </message>
    <message>
        <source>No model for this task</source>
        <translation>Ningún modelo para esta tarea</translation>
    </message>
    <message>
        <source>Everybody&apos;s age, in years</source>
        <translation>Edad de todos, en años</translation>
    </message>
    <message>
        <source>each one&apos;s own</source>
        <translation>la de cada uno</translation>
    </message>
    <message>
        <source>Sets the data set&apos;s labels aside</source>
        <translation>Ignora las etiquetas del conjunto de datos</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Archivo…</translation>
    </message>
    <message>
        <source>Choose a model&apos;s file</source>
        <translation>Elegir el archivo de un modelo</translation>
    </message>
    <message>
        <source>A model to check</source>
        <translation>Un modelo que comprobar</translation>
    </message>
    <message>
        <source>Age in years</source>
        <translation>Edad en años</translation>
    </message>
    <message>
        <source>Nothing is trained. Use recordings of people whom the model has not seen.</source>
        <translation>No se entrena nada. Use registros de personas que el modelo no haya visto.</translation>
    </message>
    <message>
        <source>Shipped: %1</source>
        <translation>De fábrica: %1</translation>
    </message>
    <message>
        <source>Yours: %1</source>
        <translation>Suyo: %1</translation>
    </message>
    <message>
        <source>Mistakes, and what was not analysed</source>
        <translation>Errores, y lo que no se analizó</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>None: every recording was analysed, and none was wrong.</source>
        <translation>Ninguno: se analizaron todos los registros, y ninguno fue erróneo.</translation>
    </message>
    <message>
        <source>Double-click a row to open it there. The window shows the findings of the model in use.</source>
        <translation>Haga doble clic en una fila para abrirla allí. La ventana muestra los hallazgos del modelo en uso.</translation>
    </message>
    <message>
        <source>Train your own models, or check ours</source>
        <translation>Entrene sus modelos, o compruebe los nuestros</translation>
    </message>
    <message>
        <source>Choose the task and the kind of run on the left, then start it beneath them. A model should be tested on people whom it has not seen.</source>
        <translation>Elija a la izquierda la tarea y el tipo de ejecución, e iníciela debajo. Un modelo debe probarse con personas que no haya visto.</translation>
    </message>
    <message>
        <source>Check a finished model</source>
        <translation>Comprobar un modelo terminado</translation>
    </message>
    <message>
        <source>Check the model</source>
        <translation>Comprobar el modelo</translation>
    </message>
    <message>
        <source>At the default sensitivity: %1.</source>
        <translation>Con la sensibilidad predeterminada: %1.</translation>
    </message>
    <message>
        <source>Raised within it: %1</source>
        <translation>Señalado dentro de él: %1</translation>
    </message>
    <message>
        <source>Patient&apos;s code</source>
        <translation>Código del paciente</translation>
    </message>
    <message>
        <source>Born, by the header</source>
        <translation>Nacimiento, según la cabecera</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexo</translation>
    </message>
    <message>
        <source>The groups and their rates leave out the seizures.</source>
        <translation>Los grupos y sus tasas excluyen las crisis.</translation>
    </message>
    <message>
        <source>Hatched stretches were not analysed. The last five lanes are darker where more channels have that fault.</source>
        <translation>Los tramos rayados no se analizaron. Las últimas cinco franjas son más oscuras donde más canales tienen ese fallo.</translation>
    </message>
    <message>
        <source>Also: %1</source>
        <translation>También: %1</translation>
    </message>
    <message>
        <source>State: %1</source>
        <translation>Estado: %1</translation>
    </message>
    <message>
        <source>Not judged, because %1.</source>
        <translation>No evaluado, porque %1.</translation>
    </message>
    <message>
        <source>Extras</source>
        <translation>Extras</translation>
    </message>
    <message>
        <source>What labels mean</source>
        <translation>Significado de las etiquetas</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>What its words say</source>
        <translation>Lo que dicen sus palabras</translation>
    </message>
    <message>
        <source>Meaning:</source>
        <translation>Significado:</translation>
    </message>
    <message>
        <source>The analyses, exports, training and the report go by what a label means. Choose or type a label to say what it means in all recordings.</source>
        <translation>Los análisis, las exportaciones, el entrenamiento y el informe siguen el significado de una etiqueta. Elija o escriba una etiqueta para decir qué significa en todos los registros.</translation>
    </message>
    <message>
        <source>Within seizures, and listed under them in Findings: %L1.</source>
        <translation>Dentro de crisis, y listadas bajo ellas en Hallazgos: %L1.</translation>
    </message>
    <message>
        <source>No spikes outside seizures</source>
        <translation>Ninguna punta fuera de las crisis</translation>
    </message>
    <message>
        <source>No analysis reads this second.</source>
        <translation>Ningún análisis lee este segundo.</translation>
    </message>
    <message>
        <source>It is left out of the background, the spectra and the microstates. Seizures are still looked for.</source>
        <translation>Se excluye de la actividad de fondo, los espectros y los microestados. Se siguen buscando crisis.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Excluido</translation>
    </message>
    <message>
        <source>%1 of the channels are usable</source>
        <translation>El %1 de los canales es utilizable</translation>
    </message>
    <message>
        <source>Analysis complete; %1 of %2 did not apply</source>
        <translation>Análisis completo; %1 de %2 no se aplicaron</translation>
    </message>
    <message>
        <source>adult assumed</source>
        <translation>se supone adulto</translation>
    </message>
    <message>
        <source>In or near sleep throughout: only asymmetry, focal slowing and suppression were judged</source>
        <translation>En sueño o cerca de él todo el tiempo: solo se juzgaron asimetría, enlentecimiento focal y supresión</translation>
    </message>
    <message>
        <source>%1 was not searched for spikes: it is flat, no EEG, or marked as artefact.</source>
        <translation>No se buscaron puntas en %1: la señal es plana, no es EEG o está marcada como artefacto.</translation>
    </message>
</context>
</TS>
