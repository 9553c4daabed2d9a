<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>card</name>
    <message>
        <source>Microstate features: Küster 2022; Nascimento 2024.</source>
        <translation>Atributos de microestados: Küster 2022; Nascimento 2024.</translation>
    </message>
    <message>
        <source>OpenNeuro ds004504: Miltiadous et al. 2023, doi:10.3390/data8060095 (CC0).</source>
        <translation>OpenNeuro ds004504: Miltiadous et al. 2023, doi:10.3390/data8060095 (CC0).</translation>
    </message>
    <message>
        <source>EEG Motor Movement/Imagery: Schalk et al. 2004, doi:10.13026/C28G6P, on PhysioNet (Goldberger et al. 2000) (ODC-By 1.0).</source>
        <translation>EEG Motor Movement/Imagery: Schalk et al. 2004, doi:10.13026/C28G6P, no PhysioNet (Goldberger et al. 2000) (ODC-By 1.0).</translation>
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
        <translation>dementia: Sensibilidade</translation>
    </message>
    <message>
        <source>dementia: Specificity</source>
        <translation>dementia: Especificidade</translation>
    </message>
    <message>
        <source>background: people called abnormal</source>
        <translation>background: pessoas classificadas como anormais</translation>
    </message>
    <message>
        <source>background: recordings called abnormal</source>
        <translation>background: registros classificados como anormais</translation>
    </message>
    <message>
        <source>AUC, all together</source>
        <translation>AUC, no total</translation>
    </message>
    <message>
        <source>Accuracy, all together</source>
        <translation>Acurácia, no total</translation>
    </message>
    <message>
        <source>Sensitivity, all together</source>
        <translation>Sensibilidade, no total</translation>
    </message>
    <message>
        <source>Specificity, all together</source>
        <translation>Especificidade, no total</translation>
    </message>
    <message>
        <source>Macro F1, all together</source>
        <translation>F1 macro, no total</translation>
    </message>
    <message>
        <source>Artificially slowed normals called abnormal</source>
        <translation>Normais alentecidos artificialmente classificados como anormais</translation>
    </message>
    <message>
        <source>It never declares a recording normal: a low score rules nothing out.</source>
        <translation>Nunca declara um registro normal: um escore baixo não exclui nada.</translation>
    </message>
    <message>
        <source>Its figures hold only for people, states and machines like those it was trained on.</source>
        <translation>Suas métricas só valem para pessoas, estados e aparelhos como os do treinamento.</translation>
    </message>
    <message>
        <source>CHB-MIT Scalp EEG: Shoeb 2009; Guttag 2010, doi:10.13026/C2K01R, on PhysioNet (Goldberger et al. 2000) (ODC-By 1.0).</source>
        <translation>CHB-MIT Scalp EEG: Shoeb 2009; Guttag 2010, doi:10.13026/C2K01R, no PhysioNet (Goldberger et al. 2000) (ODC-By 1.0).</translation>
    </message>
    <message>
        <source>Siena Scalp EEG: Detti 2020, doi:10.13026/5d4a-j060, on PhysioNet (CC BY 4.0).</source>
        <translation>Siena Scalp EEG: Detti 2020, doi:10.13026/5d4a-j060, no PhysioNet (CC BY 4.0).</translation>
    </message>
    <message>
        <source>EEG Motor Movement/Imagery: Schalk et al. 2004, doi:10.13026/C28G6P, on PhysioNet (ODC-By 1.0).</source>
        <translation>EEG Motor Movement/Imagery: Schalk et al. 2004, doi:10.13026/C28G6P, no PhysioNet (ODC-By 1.0).</translation>
    </message>
    <message>
        <source>0.938 (0.888 to 0.976)</source>
        <translation>0,938 (0,888 a 0,976)</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Acurácia</translation>
    </message>
    <message>
        <source>0.835 (0.752 to 0.897)</source>
        <translation>0,835 (0,752 a 0,897)</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>0.672 (0.527 to 0.789)</source>
        <translation>0,672 (0,527 a 0,789)</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Especificidade</translation>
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
        <translation>Crises</translation>
    </message>
    <message>
        <source>Share of seizures found</source>
        <translation>Proporção de crises detectadas</translation>
    </message>
    <message>
        <source>Share of seizure-free seconds flagged</source>
        <translation>Proporção de segundos sem crise sinalizados</translation>
    </message>
    <message>
        <source>Event sensitivity (SzCORE)</source>
        <translation>Sensibilidade por evento (SzCORE)</translation>
    </message>
    <message>
        <source>Event precision (SzCORE)</source>
        <translation>Precisão por evento (SzCORE)</translation>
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
        <translation>AUC por segundo, em &quot;seizure&quot;</translation>
    </message>
    <message>
        <source>Share of seizures found, in &quot;seizure&quot;</source>
        <translation>Proporção de crises detectadas, em &quot;seizure&quot;</translation>
    </message>
    <message>
        <source>Share of seizure-free seconds flagged, in &quot;seizure&quot;</source>
        <translation>Proporção de segundos sem crise sinalizados, em &quot;seizure&quot;</translation>
    </message>
    <message>
        <source>False events (SzCORE), in &quot;seizure&quot;</source>
        <translation>Eventos falsos (SzCORE), em &quot;seizure&quot;</translation>
    </message>
    <message>
        <source>Share of seizure-free seconds flagged, in &quot;background&quot;</source>
        <translation>Proporção de segundos sem crise sinalizados, em &quot;background&quot;</translation>
    </message>
    <message>
        <source>False events (SzCORE), in &quot;background&quot;</source>
        <translation>Eventos falsos (SzCORE), em &quot;background&quot;</translation>
    </message>
    <message>
        <source>It has seen no real sleep and no long recording between seizures. Its false events were counted on waking adults and on the minute after a seizure, so expect more in a night&apos;s recording.</source>
        <translation>Não viu sono real nem registros interictais longos. Seus eventos falsos foram contados em adultos em vigília e no minuto após uma crise; espere mais deles em um registro de noite inteira.</translation>
    </message>
    <message>
        <source>It has seen no newborn and no patient in intensive care. Periodic discharges and rhythmic delta may be flagged.</source>
        <translation>Não viu recém-nascidos nem pacientes em terapia intensiva. Descargas periódicas e delta rítmico podem ser sinalizados.</translation>
    </message>
    <message>
        <source>It misses most easily seizures of under 20 s and those of low voltage. It often marks a seizure only from where its rhythm is plain, so read back from the marked onset.</source>
        <translation>Deixa passar sobretudo as crises de menos de 20 s e as de baixa voltagem. Muitas vezes só marca a crise a partir de onde o ritmo é evidente; leia também o traçado anterior ao início marcado.</translation>
    </message>
    <message>
        <source>The features, the settings and the threshold were chosen on the people it is measured on, so the figures are somewhat optimistic.</source>
        <translation>Os atributos, as configurações e o limiar foram escolhidos com as mesmas pessoas em que ele é medido, por isso as métricas são um pouco otimistas.</translation>
    </message>
    <message>
        <source>The score ranks seconds. It is no probability of a seizure in any clinic.</source>
        <translation>O escore ordena os segundos. Não é a probabilidade de uma crise em nenhum serviço.</translation>
    </message>
    <message>
        <source>Findings are suggestions for a clinician. No finding does not mean no seizure.</source>
        <translation>Os achados são sugestões para o médico. Ausência de achados não significa ausência de crises.</translation>
    </message>
    <message>
        <source>It learned to reject slow-wave sleep, spindles, chewing and strong alpha from synthetic examples. A seizure that looks like one of these may be missed.</source>
        <translation>Aprendeu a rejeitar sono de ondas lentas, fusos, mastigação e alfa intenso com exemplos sintéticos. Uma crise parecida com um deles pode passar despercebida.</translation>
    </message>
    <message>
        <source>It scores each second by the spectrum, rhythm, evolution and spread of the double banana.</source>
        <translation>Pontua cada segundo pelo espectro, ritmo, evolução e propagação na dupla banana.</translation>
    </message>
    <message>
        <source>Seizures in scalp EEG of children and adults</source>
        <translation>Crises no EEG de escalpo de crianças e adultos</translation>
    </message>
    <message>
        <source>99 seizures of 16 children (CHB-MIT) and 10 adults (Siena), as those data sets&apos; authors marked them, each with up to a minute of seizure-free EEG, and 41 minutes of 18 waking adults without known epilepsy. seizure + background: 202 recordings of 44 people. Distorted copies of them served as further examples.</source>
        <translation>99 crises de 16 crianças (CHB-MIT) e 10 adultos (Siena), tal como marcadas pelos autores desses conjuntos de dados, cada uma com até um minuto de EEG sem crise, e 41 minutos de 18 adultos em vigília sem epilepsia conhecida. seizure + background: 202 registros de 44 pessoas. Cópias distorcidas deles serviram de exemplos adicionais.</translation>
    </message>
    <message>
        <source>Measured on 13456 seconds: 10-fold cross-validation, by person. Brackets give 95 % intervals over people.</source>
        <translation>Medido em 13456 segundos: validação cruzada de 10 partições, por pessoa. Entre parênteses, intervalos de 95 % sobre as pessoas.</translation>
    </message>
    <message>
        <source>False findings a minute (background)</source>
        <translation>Achados falsos por minuto (background)</translation>
    </message>
    <message>
        <source>0.148 (0.000 to 0.335)</source>
        <translation>0,148 (0,000 a 0,335)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × background (background)</source>
        <translation>Descargas simuladas detectadas, a 4 × a atividade de base (background)</translation>
    </message>
    <message>
        <source>0.564 (0.490 to 0.635)</source>
        <translation>0,564 (0,490 a 0,635)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 to 10 × background (background)</source>
        <translation>Descargas simuladas detectadas, de 4 a 10 × a atividade de base (background)</translation>
    </message>
    <message>
        <source>0.873 (0.838 to 0.905)</source>
        <translation>0,873 (0,838 a 0,905)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × the average-referenced background (background)</source>
        <translation>Descargas simuladas detectadas, a 4 × a atividade de base em referência média (background)</translation>
    </message>
    <message>
        <source>0.182 (0.117 to 0.258)</source>
        <translation>0,182 (0,117 a 0,258)</translation>
    </message>
    <message>
        <source>Simulated discharges found, in runs (background)</source>
        <translation>Descargas simuladas detectadas, em salvas (background)</translation>
    </message>
    <message>
        <source>0.446 (0.275 to 0.625)</source>
        <translation>0,446 (0,275 a 0,625)</translation>
    </message>
    <message>
        <source>False findings a minute, read as bipolar (background)</source>
        <translation>Achados falsos por minuto, em leitura bipolar (background)</translation>
    </message>
    <message>
        <source>0.148 (0.033 to 0.281)</source>
        <translation>0,148 (0,033 a 0,281)</translation>
    </message>
    <message>
        <source>False findings a minute, with electrodes left out (background)</source>
        <translation>Achados falsos por minuto, com eletrodos excluídos (background)</translation>
    </message>
    <message>
        <source>0.099 (0.023 to 0.190)</source>
        <translation>0,099 (0,023 a 0,190)</translation>
    </message>
    <message>
        <source>False findings a minute (dementia)</source>
        <translation>Achados falsos por minuto (dementia)</translation>
    </message>
    <message>
        <source>0.102 (0.051 to 0.167)</source>
        <translation>0,102 (0,051 a 0,167)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × background (dementia)</source>
        <translation>Descargas simuladas detectadas, a 4 × a atividade de base (dementia)</translation>
    </message>
    <message>
        <source>0.963 (0.948 to 0.975)</source>
        <translation>0,963 (0,948 a 0,975)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 to 10 × background (dementia)</source>
        <translation>Descargas simuladas detectadas, de 4 a 10 × a atividade de base (dementia)</translation>
    </message>
    <message>
        <source>0.983 (0.974 to 0.991)</source>
        <translation>0,983 (0,974 a 0,991)</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × the average-referenced background (dementia)</source>
        <translation>Descargas simuladas detectadas, a 4 × a atividade de base em referência média (dementia)</translation>
    </message>
    <message>
        <source>0.291 (0.246 to 0.333)</source>
        <translation>0,291 (0,246 a 0,333)</translation>
    </message>
    <message>
        <source>Simulated discharges found, in runs (dementia)</source>
        <translation>Descargas simuladas detectadas, em salvas (dementia)</translation>
    </message>
    <message>
        <source>0.958 (0.931 to 0.983)</source>
        <translation>0,958 (0,931 a 0,983)</translation>
    </message>
    <message>
        <source>False findings a minute, read as bipolar (dementia)</source>
        <translation>Achados falsos por minuto, em leitura bipolar (dementia)</translation>
    </message>
    <message>
        <source>0.078 (0.039 to 0.120)</source>
        <translation>0,078 (0,039 a 0,120)</translation>
    </message>
    <message>
        <source>False findings a minute, with electrodes left out (dementia)</source>
        <translation>Achados falsos por minuto, com eletrodos excluídos (dementia)</translation>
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
        <translation>Erro topográfico</translation>
    </message>
    <message>
        <source>Quantisation error</source>
        <translation>Erro de quantização</translation>
    </message>
    <message>
        <source>Heterogeneous neurons</source>
        <translation>Neurônios heterogêneos</translation>
    </message>
    <message>
        <source>Inactive neurons</source>
        <translation>Neurônios inativos</translation>
    </message>
    <message>
        <source>Accuracy of the map alone</source>
        <translation>Acurácia só do mapa</translation>
    </message>
    <message>
        <source>False findings were counted on short waking recordings of adults. Expect more in sleep, in children and in intensive care.</source>
        <translation>Os achados falsos foram contados em registros curtos de adultos em vigília. Espere mais deles no sono, em crianças e na terapia intensiva.</translation>
    </message>
    <message>
        <source>It has no rule for benign variants such as small sharp spikes, and may miss a discharge that falls on a blink, or a broad one at Fp1, Fp2 or the vertex.</source>
        <translation>Não tem regra para variantes benignas, como os transientes epileptiformes benignos do sono, e pode deixar passar uma descarga que coincida com um piscamento, ou uma descarga larga em Fp1, Fp2 ou no vértex.</translation>
    </message>
    <message>
        <source>The cues and the threshold were chosen on the people it is measured on, so the figures are somewhat optimistic.</source>
        <translation>Os indícios e o limiar foram escolhidos com as mesmas pessoas em que ele é medido, por isso as métricas são um pouco otimistas.</translation>
    </message>
    <message>
        <source>A confidence ranks findings. It is no probability that a wave is epileptiform.</source>
        <translation>A confiança ordena os achados. Não é a probabilidade de uma onda ser epileptiforme.</translation>
    </message>
    <message>
        <source>Findings are suggestions for a clinician; finding none does not rule out epilepsy.</source>
        <translation>Os achados são sugestões para o médico; sua ausência não exclui epilepsia.</translation>
    </message>
    <message>
        <source>Simulated discharges were added to the recordings, and unmarked waves are model-labelled. Sensitivity on simulated discharges is no clinical figure.</source>
        <translation>Foram acrescentadas descargas simuladas aos registros, e as ondas não marcadas são rotuladas por modelo. A sensibilidade em descargas simuladas não é uma métrica clínica.</translation>
    </message>
    <message>
        <source>Transients that stand out from their background are placed on a Kohonen map (Azevedo 2014), and a classifier weighs their shape, field and surroundings.</source>
        <translation>Os transientes que se destacam da atividade de base são situados em um mapa de Kohonen (Azevedo 2014), e um classificador pondera sua morfologia, seu campo e seu entorno.</translation>
    </message>
    <message>
        <source>Spike detector, from simulated discharges</source>
        <translation>Detector de espículas, treinado com descargas simuladas</translation>
    </message>
    <message>
        <source>No discharge of a patient was used. Simulated spikes, sharp waves, polyspikes and runs, and simulated rhythms and artefacts, were added to real waking EEG of adults without known epilepsy: raw EEG of volunteers (background), and cleaned EEG of older people with and without dementia (dementia). background + dementia: 94 recordings of 77 people (20 normal, 39 abnormal, 35 without a label). 0 marked and 29155 simulated discharges. Unmarked transients are model-labelled as background, blink or noise.</source>
        <translation>Não foi usada nenhuma descarga de paciente. Espículas, ondas agudas, poliespículas e salvas simuladas, além de ritmos e artefatos simulados, foram somados a EEG real de vigília de adultos sem epilepsia conhecida: EEG bruto de voluntários (background) e EEG limpo de idosos com e sem demência (dementia). background + dementia: 94 registros de 77 pessoas (20 normais, 39 anormais, 35 sem rótulo). 0 descargas marcadas e 29155 simuladas. Os transientes não marcados são rotulados por modelo como atividade de base, piscamento ou ruído.</translation>
    </message>
    <message>
        <source>Measured on 12000 patterns: 5-fold cross-validation, by person. Brackets give 95 % intervals over people.</source>
        <translation>Medido em 12000 padrões: validação cruzada de 5 partições, por pessoa. Entre parênteses, intervalos de 95 % sobre as pessoas.</translation>
    </message>
    <message>
        <source>VE-CAM-S: Tesh et al., doi:10.60508/jfpq-mj80 (MIT), read by its authors.</source>
        <translation>VE-CAM-S: Tesh et al., doi:10.60508/jfpq-mj80 (MIT), lido por seus autores.</translation>
    </message>
    <message>
        <source>IIIC-IRR and SPaRCNet: Jing et al. 2023, doi:10.1212/WNL.0000000000201670 and doi:10.1212/WNL.0000000000207127 (ODC-By 1.0), with their experts&apos; votes.</source>
        <translation>IIIC-IRR e SPaRCNet: Jing et al. 2023, doi:10.1212/WNL.0000000000201670 e doi:10.1212/WNL.0000000000207127 (ODC-By 1.0), com os votos de seus especialistas.</translation>
    </message>
    <message>
        <source>Each source left out in turn: AUC</source>
        <translation>Cada fonte deixada de fora: AUC</translation>
    </message>
    <message>
        <source>0.873 (0.812 to 0.925)</source>
        <translation>0,873 (0,812 a 0,925)</translation>
    </message>
    <message>
        <source>Each source left out in turn: Sensitivity</source>
        <translation>Cada fonte deixada de fora: sensibilidade</translation>
    </message>
    <message>
        <source>0.696 (0.595 to 0.795)</source>
        <translation>0,696 (0,595 a 0,795)</translation>
    </message>
    <message>
        <source>Each source left out in turn: normals called abnormal</source>
        <translation>Cada fonte deixada de fora: normais classificados como anormais</translation>
    </message>
    <message>
        <source>0.054 (0.000 to 0.118)</source>
        <translation>0,054 (0,000 a 0,118)</translation>
    </message>
    <message>
        <source>dementia left out: AUC</source>
        <translation>dementia de fora: AUC</translation>
    </message>
    <message>
        <source>0.850 (0.747 to 0.938)</source>
        <translation>0,850 (0,747 a 0,938)</translation>
    </message>
    <message>
        <source>dementia left out: Sensitivity</source>
        <translation>dementia de fora: sensibilidade</translation>
    </message>
    <message>
        <source>0.436 (0.293 to 0.585)</source>
        <translation>0,436 (0,293 a 0,585)</translation>
    </message>
    <message>
        <source>dementia left out: normals called abnormal</source>
        <translation>dementia de fora: normais classificados como anormais</translation>
    </message>
    <message>
        <source>eegmmidb left out: normals called abnormal</source>
        <translation>eegmmidb de fora: normais classificados como anormais</translation>
    </message>
    <message>
        <source>mumtaz left out: normals called abnormal</source>
        <translation>mumtaz de fora: normais classificados como anormais</translation>
    </message>
    <message>
        <source>0.130 (0.000 to 0.261)</source>
        <translation>0,130 (0,000 a 0,261)</translation>
    </message>
    <message>
        <source>ward left out: Sensitivity</source>
        <translation>ward de fora: sensibilidade</translation>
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
        <translation>ward: sensibilidade</translation>
    </message>
    <message>
        <source>0.975 (0.933 to 1.000)</source>
        <translation>0,975 (0,933 a 1,000)</translation>
    </message>
    <message>
        <source>ward: Specificity</source>
        <translation>ward: especificidade</translation>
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
        <translation>Demência é um diagnóstico, que aqui faz as vezes de alentecimento leve. O escore não é um teste de demência e deixa boa parte dela sem sinalizar.</translation>
    </message>
    <message>
        <source>The ward&apos;s clips are teaching examples of marked abnormality. A subtle or focal one may get a low score.</source>
        <translation>Os trechos de enfermaria são exemplos didáticos de anormalidade acentuada. Uma anormalidade sutil ou focal pode receber escore baixo.</translation>
    </message>
    <message>
        <source>The ward&apos;s clips name no patient, so one person may be on both sides of a split by person; not of one by source.</source>
        <translation>Os trechos de enfermaria não identificam o paciente; assim, uma pessoa pode estar nos dois lados de uma divisão por pessoa, mas não de uma por fonte.</translation>
    </message>
    <message>
        <source>The features, the classifier and the prior were chosen on the people it is measured on, so the figures are somewhat optimistic.</source>
        <translation>Os atributos, o classificador e a probabilidade a priori foram escolhidos nas mesmas pessoas em que ele é medido; os números são, portanto, um pouco otimistas.</translation>
    </message>
    <message>
        <source>The probability takes 45 % of recordings to be abnormal, and is not calibrated to any clinic.</source>
        <translation>A probabilidade supõe que 45 % dos registros são anormais e não está calibrada para nenhuma clínica.</translation>
    </message>
    <message>
        <source>It needs 7 of the double banana&apos;s 14 pairs behind Fp1 and Fp2.</source>
        <translation>Precisa de 7 dos 14 pares da dupla banana atrás de Fp1 e Fp2.</translation>
    </message>
    <message>
        <source>This model learned from adults in one hospital&apos;s wards and intensive care, and from dementia, against healthy adults. Sedation, and drowsiness with no sleep near it, will raise it.</source>
        <translation>Este modelo aprendeu com adultos das enfermarias e da terapia intensiva de um hospital, e com demência, contra adultos saudáveis. Sedação, e sonolência sem sono por perto, elevam o escore.</translation>
    </message>
    <message>
        <source>Abnormal background in awake adults</source>
        <translation>Atividade de base anormal em adultos acordados</translation>
    </message>
    <message>
        <source>Clips with slowing, periodic discharges, rhythmic delta, seizures or suppression from one hospital; people with Alzheimer&apos;s disease or frontotemporal dementia, and controls, from another; and healthy adults from two laboratories, raw, with eyes open and closed. Each recording also gave copies with other filters, noise, ECG, open eyes and fewer electrodes. Copies of the healthy adults, played at two thirds of their speed, served as further abnormal examples. dementia + background + ward: 135 recordings of 118 people (56 normal, 79 abnormal). Method: microstates, fields, profile (kmeans-lvq, k = 5); Logistic regression (balance=true, c=0.005, intercept_scale=10, scale=standard).</source>
        <translation>Trechos com alentecimento, descargas periódicas, delta rítmico, crises ou supressão, de um hospital; pessoas com doença de Alzheimer ou demência frontotemporal, e controles, de outro; e adultos saudáveis de dois laboratórios, sem pré-processamento, de olhos abertos e fechados. Cada registro também deu cópias com outros filtros, ruído, ECG, olhos abertos e menos eletrodos. Cópias dos adultos saudáveis, reproduzidas a dois terços da velocidade, serviram como exemplos anormais adicionais. dementia + background + ward: 135 registros de 118 pessoas (56 normais, 79 anormais). Método: microestados, campos, perfil (kmeans-lvq, k = 5); regressão logística (balance=true, c=0.005, intercept_scale=10, scale=standard).</translation>
    </message>
    <message>
        <source>Measured on 135 recordings: 3 × 5-fold cross-validation, by person. Brackets give 95 % intervals over people.</source>
        <translation>Medido em 135 registros: validação cruzada de 3 × 5 partições, por pessoa. Os parênteses dão intervalos de 95 % sobre as pessoas.</translation>
    </message>
</context>
<context>
    <name>nasion::Tr</name>
    <message>
        <source>there is no analysis named &quot;%1&quot;; choose from %2</source>
        <translation>não há análise chamada &quot;%1&quot;; escolha entre %2</translation>
    </message>
    <message>
        <source>this is a model for &quot;%1&quot;, which --only leaves out</source>
        <translation>este é um modelo para &quot;%1&quot;, que --only deixa de fora</translation>
    </message>
    <message>
        <source>%1: skipped, because it is already done</source>
        <translation>%1: ignorado, porque já está pronto</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analisando</translation>
    </message>
    <message>
        <source>Triage table: %1</source>
        <translation>Tabela de triagem: %1</translation>
    </message>
    <message>
        <source>Run the detectors and trends, and write each recording&apos;s events, scores and summary</source>
        <translation>Executa os detectores e as tendências, e grava os eventos, os escores e o resumo de cada registro</translation>
    </message>
    <message>
        <source>Recordings, or folders of them</source>
        <translation>Registros, ou pastas de registros</translation>
    </message>
    <message>
        <source>The folder for the results</source>
        <translation>A pasta dos resultados</translation>
    </message>
    <message>
        <source>Use this model for its task; may be repeated</source>
        <translation>Usa este modelo na sua tarefa; pode ser repetido</translation>
    </message>
    <message>
        <source>I/N: do only the I-th of N parts, from 1; then run merge</source>
        <translation>I/N: faz só a parte I de N, a partir de 1; depois execute merge</translation>
    </message>
    <message>
        <source>Also analyse what an earlier run finished</source>
        <translation>Analisa também o que uma execução anterior concluiu</translation>
    </message>
    <message>
        <source>end the name in .tsv, .csv or .txt, or give --format</source>
        <translation>termine o nome em .tsv, .csv ou .txt, ou informe --format</translation>
    </message>
    <message>
        <source>%1 with --times elapsed or --times clock</source>
        <translation>%1 com --times elapsed ou --times clock</translation>
    </message>
    <message>
        <source>%1; saved as %2 instead.</source>
        <translation>%1; em vez disso, foi salvo como %2.</translation>
    </message>
    <message>
        <source>Marks added: %1. Already there: %2.</source>
        <translation>Marcas adicionadas: %1. Já existentes: %2.</translation>
    </message>
    <message>
        <source>--anonymize needs --export</source>
        <translation>--anonymize exige --export</translation>
    </message>
    <message>
        <source>The recording&apos;s own annotations, which --all includes: %1.</source>
        <translation>Anotações do próprio registro, que --all inclui: %1.</translation>
    </message>
    <message>
        <source>List, import or export a recording&apos;s marks and accepted findings</source>
        <translation>Lista, importa ou exporta as marcas e os achados aceitos de um registro</translation>
    </message>
    <message>
        <source>An EDF or BDF recording</source>
        <translation>Um registro EDF ou BDF</translation>
    </message>
    <message>
        <source>Add the events of a table or an annotation file</source>
        <translation>Adiciona os eventos de uma tabela ou de um arquivo de anotações</translation>
    </message>
    <message>
        <source>What hh:mm:ss counts from in an imported table</source>
        <translation>A partir de onde conta hh:mm:ss em uma tabela importada</translation>
    </message>
    <message>
        <source>Who imported marks are credited to</source>
        <translation>A quem são atribuídas as marcas importadas</translation>
    </message>
    <message>
        <source>Write .tsv (BIDS and SzCORE), .csv, or .txt (MNE)</source>
        <translation>Grava .tsv (BIDS e SzCORE), .csv ou .txt (MNE)</translation>
    </message>
    <message>
        <source>The export&apos;s format, whatever its name</source>
        <translation>O formato da exportação, seja qual for o nome</translation>
    </message>
    <message>
        <source>Export no dates, authors or free text</source>
        <translation>Não exporta datas, autores nem texto livre</translation>
    </message>
    <message>
        <source>Include the annotations of the recording&apos;s own file</source>
        <translation>Inclui as anotações do próprio arquivo do registro</translation>
    </message>
    <message>
        <source>List as JSON</source>
        <translation>Lista em JSON</translation>
    </message>
    <message>
        <source>events: %1</source>
        <translation>eventos: %1</translation>
    </message>
    <message>
        <source>Show how a data set is understood: people, classes, split and events</source>
        <translation>Mostra como um conjunto de dados é interpretado: pessoas, classes, divisão e eventos</translation>
    </message>
    <message>
        <source>Manifests or folders</source>
        <translation>Manifestos ou pastas</translation>
    </message>
    <message>
        <source>Print the result as JSON</source>
        <translation>Mostra o resultado em JSON</translation>
    </message>
    <message>
        <source>%1; 95 % intervals in brackets</source>
        <translation>%1; intervalos de 95 % entre parênteses</translation>
    </message>
    <message>
        <source>True class (rows) against decided class:</source>
        <translation>Classe real (linhas) versus classe predita:</translation>
    </message>
    <message>
        <source>--from must be 0 or more, and --to must come after it</source>
        <translation>--from deve ser 0 ou mais, e --to deve vir depois</translation>
    </message>
    <message>
        <source>Copy a recording or a clip, with its annotations, as EDF+ or BDF+</source>
        <translation>Copia um registro ou um recorte, com suas anotações, como EDF+ ou BDF+</translation>
    </message>
    <message>
        <source>The copy; a name that ends in .bdf gives 24 bits</source>
        <translation>A cópia; um nome terminado em .bdf dá 24 bits</translation>
    </message>
    <message>
        <source>The clip&apos;s start, in seconds</source>
        <translation>O início do recorte, em segundos</translation>
    </message>
    <message>
        <source>The clip&apos;s end, in seconds</source>
        <translation>O fim do recorte, em segundos</translation>
    </message>
    <message>
        <source>Remove names, codes, dates and free text</source>
        <translation>Remove nomes, códigos, datas e texto livre</translation>
    </message>
    <message>
        <source>Format:   %1</source>
        <translation>Formato:  %1</translation>
    </message>
    <message>
        <source>Start:    %1</source>
        <translation>Início:   %1</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>desconhecido</translation>
    </message>
    <message>
        <source>Duration: %1</source>
        <translation>Duração:  %1</translation>
    </message>
    <message>
        <source>Channels: %1</source>
        <translation>Canais:   %1</translation>
    </message>
    <message>
        <source>Gaps: %1</source>
        <translation>Lacunas: %1</translation>
    </message>
    <message>
        <source>Annotations: %1</source>
        <translation>Anotações: %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>Describe a recording, and list what was repaired in reading it</source>
        <translation>Descreve um registro e lista o que foi reparado na leitura</translation>
    </message>
    <message>
        <source>An EDF or BDF file</source>
        <translation>Um arquivo EDF ou BDF</translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation>Mostra em JSON</translation>
    </message>
    <message>
        <source>Nasion: EEG review from the command line.</source>
        <translation>Nasion: revisão de EEG pela linha de comando.</translation>
    </message>
    <message>
        <source>How many threads to use (default: all cores)</source>
        <translation>Quantas threads usar (padrão: todos os núcleos)</translation>
    </message>
    <message>
        <source>A recording; or several, a folder or a manifest, for a group</source>
        <translation>Um registro; ou, para um grupo, vários, uma pasta ou um manifesto</translation>
    </message>
    <message>
        <source>Start here, in seconds</source>
        <translation>Começa aqui, em segundos</translation>
    </message>
    <message>
        <source>End here, in seconds</source>
        <translation>Termina aqui, em segundos</translation>
    </message>
    <message>
        <source>Whether seconds and channels with artefact are left out</source>
        <translation>Se os segundos e os canais com artefato são excluídos</translation>
    </message>
    <message>
        <source>--from must be 0 or more, and less than --to</source>
        <translation>--from deve ser 0 ou mais, e menor que --to</translation>
    </message>
    <message>
        <source>the recording ends at %1 s</source>
        <translation>o registro termina em %1 s</translation>
    </message>
    <message>
        <source>Gather the results of analyze&apos;s shards, and write their triage table</source>
        <translation>Reúne os resultados das partes de analyze e grava sua tabela de triagem</translation>
    </message>
    <message>
        <source>The shards&apos; --out folders, or the one that they shared</source>
        <translation>As pastas --out das partes, ou a que elas compartilharam</translation>
    </message>
    <message>
        <source>Where to gather them (default: the first folder)</source>
        <translation>Onde reuni-los (padrão: a primeira pasta)</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3</source>
        <translation>%1 deve estar entre %2 e %3</translation>
    </message>
    <message>
        <source>How many maps, 2 to 19 (default: 4)</source>
        <translation>Quantos mapas, de 2 a 19 (padrão: 4)</translation>
    </message>
    <message>
        <source>How peaks are clustered (default: modified-kmeans)</source>
        <translation>Como os picos são agrupados (padrão: modified-kmeans)</translation>
    </message>
    <message>
        <source>LO,HI in Hz (default: 1,30); off takes the signal as it is, artefact included</source>
        <translation>LO,HI em Hz (padrão: 1,30); off usa o sinal como está, com os artefatos</translation>
    </message>
    <message>
        <source>Random starts, of which the best counts (default: 100)</source>
        <translation>Inicializações aleatórias, das quais vale a melhor (padrão: 100)</translation>
    </message>
    <message>
        <source>The seed of all that is random (default: 1)</source>
        <translation>A semente de tudo o que é aleatório (padrão: 1)</translation>
    </message>
    <message>
        <source>Dissolve shorter runs, in ms (default: 30; 0 keeps all)</source>
        <translation>Desfaz os segmentos mais curtos que isto, em ms (padrão: 30; 0 mantém todos)</translation>
    </message>
    <message>
        <source>Windowed smoothing, this many ms to each side (default: none)</source>
        <translation>Suavização por janela, com estes ms de cada lado (padrão: nenhuma)</translation>
    </message>
    <message>
        <source>What each agreeing neighbour counts (default: 5)</source>
        <translation>O peso de cada vizinho concordante (padrão: 5)</translation>
    </message>
    <message>
        <source>Leave samples that fit worse unassigned (default: 0)</source>
        <translation>Deixa sem atribuição as amostras de ajuste pior que este (padrão: 0)</translation>
    </message>
    <message>
        <source>LO,HI: also rate each k of this range, and suggest one</source>
        <translation>LO,HI: avalia também cada k desta faixa e sugere um</translation>
    </message>
    <message>
        <source>Tune the maps to a data set&apos;s classes, from the clustered maps or random ones</source>
        <translation>Ajusta os mapas às classes de um conjunto de dados, partindo dos mapas agrupados ou de mapas aleatórios</translation>
    </message>
    <message>
        <source>Backfit the maps of this file instead of clustering</source>
        <translation>Retroajusta os mapas deste arquivo em vez de agrupar</translation>
    </message>
    <message>
        <source>Save the maps to this file</source>
        <translation>Salva os mapas neste arquivo</translation>
    </message>
    <message>
        <source>--lvq needs a data set whose recordings have classes</source>
        <translation>--lvq exige um conjunto de dados cujos registros tenham classes</translation>
    </message>
    <message>
        <source>--band must be off, or two rising frequencies such as 1,30</source>
        <translation>--band deve ser off, ou duas frequências crescentes, como 1,30</translation>
    </message>
    <message>
        <source>--criteria must be a range within 2,19</source>
        <translation>--criteria deve ser uma faixa dentro de 2,19</translation>
    </message>
    <message>
        <source>maps are not saved under the name of a recording</source>
        <translation>os mapas não são salvos com o nome de um registro</translation>
    </message>
    <message>
        <source>%1 peaks on %2 electrodes; GEV %3 % at the peaks; %4 s analysed, %5 s left out as artefact</source>
        <translation>%1 picos em %2 eletrodos; GEV de %3 % nos picos; %4 s analisados, %5 s excluídos como artefato</translation>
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
        <translation>Duração (ms)</translation>
    </message>
    <message>
        <source>Silhouette</source>
        <translation>Silhueta</translation>
    </message>
    <message>
        <source>suggested</source>
        <translation>sugerido</translation>
    </message>
    <message>
        <source>LVQ: the error on held-out peaks went from %1 % to %2 %</source>
        <translation>LVQ: o erro nos picos reservados para teste foi de %1 % para %2 %</translation>
    </message>
    <message>
        <source>Not analysed: %1</source>
        <translation>Não analisado: %1</translation>
    </message>
    <message>
        <source>Microstate maps and their statistics</source>
        <translation>Mapas de microestados e suas estatísticas</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>em uso</translation>
    </message>
    <message>
        <source>shipped</source>
        <translation>de fábrica</translation>
    </message>
    <message>
        <source>List the model library, or choose the model that a detector uses</source>
        <translation>Lista a biblioteca de modelos, ou escolhe o modelo que um detector usa</translation>
    </message>
    <message>
        <source>Copy this model into the library, and use it</source>
        <translation>Copia este modelo para a biblioteca e passa a usá-lo</translation>
    </message>
    <message>
        <source>Go back to this task&apos;s shipped model</source>
        <translation>Volta ao modelo de fábrica desta tarefa</translation>
    </message>
    <message>
        <source>Print the models with their cards as JSON</source>
        <translation>Mostra os modelos com suas fichas em JSON</translation>
    </message>
    <message>
        <source>--trace-pages must be 0 or more</source>
        <translation>--trace-pages deve ser 0 ou mais</translation>
    </message>
    <message>
        <source>Write a PDF of a recording&apos;s review and findings</source>
        <translation>Grava um PDF com a revisão e os achados de um registro</translation>
    </message>
    <message>
        <source>The PDF</source>
        <translation>O PDF</translation>
    </message>
    <message>
        <source>How many accepted findings get a page of trace at most (default: %1)</source>
        <translation>Quantos achados aceitos, no máximo, ganham uma página de traçado (padrão: %1)</translation>
    </message>
    <message>
        <source>Give times by the clock</source>
        <translation>Indica os tempos pela hora do relógio</translation>
    </message>
    <message>
        <source>there is no channel %1; it has %2, counted from 0</source>
        <translation>não há canal %1; são %2, contados a partir de 0</translation>
    </message>
    <message>
        <source>the file holds no data</source>
        <translation>o arquivo não contém dados</translation>
    </message>
    <message>
        <source>Print one channel: seconds, a tab, and the value (voltages in µV)</source>
        <translation>Mostra um canal: segundos, uma tabulação e o valor (voltagens em µV)</translation>
    </message>
    <message>
        <source>Its index, from 0</source>
        <translation>Seu índice, a partir de 0</translation>
    </message>
    <message>
        <source>Trust the header&apos;s unit even when it seems wrong</source>
        <translation>Confia na unidade do cabeçalho mesmo que pareça errada</translation>
    </message>
    <message>
        <source>--shard needs I/N, with I from 1 to N</source>
        <translation>--shard exige I/N, com I de 1 a N</translation>
    </message>
    <message>
        <source>--people makes a cohort, so --out must name a folder</source>
        <translation>--people cria uma coorte, por isso --out deve indicar uma pasta</translation>
    </message>
    <message>
        <source>--rest and --slowing are for one recording, so --out must end in .edf or .bdf</source>
        <translation>--rest e --slowing são para um só registro, por isso --out deve terminar em .edf ou .bdf</translation>
    </message>
    <message>
        <source>--out needs a path</source>
        <translation>--out exige um caminho</translation>
    </message>
    <message>
        <source>Write a synthetic recording or a labelled cohort, with the true events</source>
        <translation>Grava um registro sintético ou uma coorte rotulada, com os eventos verdadeiros</translation>
    </message>
    <message>
        <source>A .edf or .bdf file for one recording, or a folder for a cohort</source>
        <translation>Um arquivo .edf ou .bdf para um registro, ou uma pasta para uma coorte</translation>
    </message>
    <message>
        <source>The length of a recording (default: 600, or 240 in a cohort)</source>
        <translation>A duração de um registro (padrão: 600, ou 240 em uma coorte)</translation>
    </message>
    <message>
        <source>The same seed gives the same files (default: 1)</source>
        <translation>A mesma semente dá os mesmos arquivos (padrão: 1)</translation>
    </message>
    <message>
        <source>Samples per second (default: 256)</source>
        <translation>Amostras por segundo (padrão: 256)</translation>
    </message>
    <message>
        <source>The size of a cohort (default: 12)</source>
        <translation>O tamanho da coorte (padrão: 12)</translation>
    </message>
    <message>
        <source>Diffuse slowing, from 0 (the default) to 1</source>
        <translation>Alentecimento difuso, de 0 (o padrão) a 1</translation>
    </message>
    <message>
        <source>Only rest with the eyes closed, and no event</source>
        <translation>Apenas repouso de olhos fechados, sem eventos</translation>
    </message>
    <message>
        <source>%1; %2 s analysed, %3 s left out as artefact</source>
        <translation>%1; %2 s analisados, %3 s excluídos como artefato</translation>
    </message>
    <message>
        <source>No clear posterior peak</source>
        <translation>Sem pico posterior nítido</translation>
    </message>
    <message>
        <source>Posterior dominant frequency: %1 Hz</source>
        <translation>Frequência dominante posterior: %1 Hz</translation>
    </message>
    <message>
        <source>µV² (share)</source>
        <translation>µV² (proporção)</translation>
    </message>
    <message>
        <source>the window must be 0.5 to 30 s long</source>
        <translation>a janela deve ter de 0.5 a 30 s</translation>
    </message>
    <message>
        <source>Mean of %1 recordings: %2</source>
        <translation>Média de %1 registros: %2</translation>
    </message>
    <message>
        <source>Default: the average reference if possible, or else the double banana</source>
        <translation>Padrão: a referência média, se possível; senão, a dupla banana</translation>
    </message>
    <message>
        <source>In Hz (default: %1)</source>
        <translation>Em Hz (padrão: %1)</translation>
    </message>
    <message>
        <source>Welch&apos;s window in seconds (default: 2)</source>
        <translation>A janela de Welch, em segundos (padrão: 2)</translation>
    </message>
    <message>
        <source>Welch spectra and band powers, by channel and region</source>
        <translation>Espectros de Welch e potências de banda, por canal e região</translation>
    </message>
    <message>
        <source>What to learn</source>
        <translation>O que aprender</translation>
    </message>
    <message>
        <source>Manifests or folders; %1 stands for the recordings that you have reviewed</source>
        <translation>Manifestos ou pastas; %1 representa os registros que você revisou</translation>
    </message>
    <message>
        <source>recommended (the default), published, or another: see `tasks`</source>
        <translation>recommended (o padrão), published ou outra: veja `tasks`</translation>
    </message>
    <message>
        <source>NAME=VALUE: one of the task&apos;s options; may be repeated</source>
        <translation>NAME=VALUE: uma das opções da tarefa; pode ser repetido</translation>
    </message>
    <message>
        <source>A file with these settings</source>
        <translation>Um arquivo com estas configurações</translation>
    </message>
    <message>
        <source>Cross-validate with this many folds</source>
        <translation>Validação cruzada com este número de partições</translation>
    </message>
    <message>
        <source>Hold out this share (0 to 1) instead</source>
        <translation>Em vez disso, reserva esta proporção (0 a 1) para teste</translation>
    </message>
    <message>
        <source>Repeat the folds or the holdout this many times</source>
        <translation>Repete as partições ou o holdout este número de vezes</translation>
    </message>
    <message>
        <source>Let one person be on both sides of a split, which flatters the figures</source>
        <translation>Permite que uma pessoa fique nos dois lados de uma divisão, o que infla as métricas</translation>
    </message>
    <message>
        <source>The seed of all randomness (default: 1)</source>
        <translation>A semente de toda a aleatoriedade (padrão: 1)</translation>
    </message>
    <message>
        <source>Neither read nor keep cached features</source>
        <translation>Não lê nem guarda atributos em cache</translation>
    </message>
    <message>
        <source>--set takes NAME=VALUE, not &quot;%1&quot;</source>
        <translation>--set aceita NAME=VALUE, não &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a data set is required: a manifest or a folder</source>
        <translation>é preciso um conjunto de dados: um manifesto ou uma pasta</translation>
    </message>
    <message>
        <source>skipped %1: %2</source>
        <translation>ignorado %1: %2</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>nota: %1</translation>
    </message>
    <message>
        <source>%1 (skipped: %2, such as %3: %4)</source>
        <translation>%1 (ignorados: %2, como %3: %4)</translation>
    </message>
    <message>
        <source>%1 rows; %2</source>
        <translation>%1 linhas; %2</translation>
    </message>
    <message>
        <source>Best row: %1, with %2</source>
        <translation>Melhor linha: %1, com %2</translation>
    </message>
    <message>
        <source>Nested estimate, the figure to quote: %1</source>
        <translation>Estimativa aninhada, a métrica a citar: %1</translation>
    </message>
    <message>
        <source>Friedman, %1: p = %2</source>
        <translation>Friedman, %1: p = %2</translation>
    </message>
    <message>
        <source>--inner-folds takes 0, or 2 to 100</source>
        <translation>--inner-folds aceita 0, ou de 2 a 100</translation>
    </message>
    <message>
        <source>Compare many settings, with tests of significance</source>
        <translation>Compara muitas configurações, com testes de significância</translation>
    </message>
    <message>
        <source>The folder for the tables; a run resumes from it</source>
        <translation>A pasta das tabelas; a execução é retomada a partir dela</translation>
    </message>
    <message>
        <source>Of the nested estimate (default: 3); 0 leaves it out</source>
        <translation>Da estimativa aninhada (padrão: 3); 0 a omite</translation>
    </message>
    <message>
        <source>I/N: run only this share; a last run without it merges them</source>
        <translation>I/N: executa só esta parte; uma última execução sem a opção reúne todas</translation>
    </message>
    <message>
        <source>Print the summary as JSON</source>
        <translation>Mostra o resumo em JSON</translation>
    </message>
    <message>
        <source>Classifiers, with their defaults:</source>
        <translation>Classificadores, com seus valores padrão:</translation>
    </message>
    <message>
        <source>Each also takes: %1</source>
        <translation>Todos aceitam também: %1</translation>
    </message>
    <message>
        <source>List what can be trained, with presets, options and classifiers</source>
        <translation>Lista o que pode ser treinado, com predefinições, opções e classificadores</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>isto é uma pasta, não um arquivo</translation>
    </message>
    <message>
        <source>this is the name of a recording; a model&apos;s ends in %1</source>
        <translation>este é o nome de um registro; o de um modelo termina em %1</translation>
    </message>
    <message>
        <source>Train a model, and validate it by person</source>
        <translation>Treina um modelo e o valida por pessoa</translation>
    </message>
    <message>
        <source>The model file to write</source>
        <translation>O arquivo de modelo a gravar</translation>
    </message>
    <message>
        <source>Only train; the model&apos;s card then has no figures</source>
        <translation>Apenas treina; a ficha do modelo fica sem métricas</translation>
    </message>
    <message>
        <source>%1: the screenshot cannot be written</source>
        <translation>%1: não é possível gravar a captura de tela</translation>
    </message>
    <message>
        <source>Screenshot: %1</source>
        <translation>Captura de tela: %1</translation>
    </message>
    <message>
        <source>there is no display, so the findings are printed and a screenshot is saved</source>
        <translation>não há tela, por isso os achados são listados e uma captura de tela é salva</translation>
    </message>
    <message>
        <source>give one recording, or --demo</source>
        <translation>informe um só registro, ou --demo</translation>
    </message>
    <message>
        <source>--at needs a time in seconds</source>
        <translation>--at exige um tempo em segundos</translation>
    </message>
    <message>
        <source>there is no view named &quot;%1&quot;</source>
        <translation>não há tela chamada &quot;%1&quot;</translation>
    </message>
    <message>
        <source>Abnormal background</source>
        <translation>Atividade de base anormal</translation>
    </message>
    <message>
        <source>the model needs %1 s of unbroken signal</source>
        <translation>o modelo precisa de %1 s de sinal contínuo</translation>
    </message>
    <message>
        <source>artefact or a flat signal spoils every epoch</source>
        <translation>artefatos ou sinal plano comprometem todas as épocas</translation>
    </message>
    <message>
        <source>Probability of an abnormal background: %1</source>
        <translation>Probabilidade de atividade de base anormal: %1</translation>
    </message>
    <message>
        <source>A low probability does not show that the recording is normal.</source>
        <translation>Uma probabilidade baixa não demonstra que o registro é normal.</translation>
    </message>
    <message>
        <source>Interpolated from the other electrodes, which makes the probability less reliable: %1.</source>
        <translation>Interpolados a partir dos demais eletrodos, o que torna a probabilidade menos confiável: %1.</translation>
    </message>
    <message>
        <source>In %1 of %2 epochs, a flat or noisy electrode was interpolated.</source>
        <translation>Em %1 de %2 épocas, um eletrodo plano ou ruidoso foi interpolado.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no group of features; join some of these with +: %2</source>
        <translation>&quot;%1&quot; não é um grupo de atributos; una alguns destes com +: %2</translation>
    </message>
    <message>
        <source>this is no abnormality model</source>
        <translation>este não é um modelo de anormalidade</translation>
    </message>
    <message>
        <source>this abnormality model was made by a newer version of Nasion</source>
        <translation>este modelo de anormalidade foi criado por uma versão mais nova do Nasion</translation>
    </message>
    <message>
        <source>Background rules</source>
        <translation>Regras da atividade de base</translation>
    </message>
    <message>
        <source>Fixed thresholds on band powers and voltages of the double banana. Each finding gives the numbers that raised it.</source>
        <translation>Limiares fixos sobre as potências de banda e as voltagens da dupla banana. Cada achado traz os números que o geraram.</translation>
    </message>
    <message>
        <source>None: nothing is trained.</source>
        <translation>Nenhum: nada é treinado.</translation>
    </message>
    <message>
        <source>Slowing at one electrode alone is taken for artefact.</source>
        <translation>O alentecimento em um único eletrodo é tomado por artefato.</translation>
    </message>
    <message>
        <source>The confidence says how far a threshold is passed. It is no probability.</source>
        <translation>A confiança indica quanto um limiar foi ultrapassado. Não é uma probabilidade.</translation>
    </message>
    <message>
        <source>Slowing, asymmetry and suppression</source>
        <translation>Alentecimento, assimetria e supressão</translation>
    </message>
    <message>
        <source>Posterior rhythm: %1 Hz</source>
        <translation>Ritmo posterior: %1 Hz</translation>
    </message>
    <message>
        <source>Only %1 of the double banana&apos;s 18 pairs could be used.</source>
        <translation>Só foi possível usar %1 das 18 derivações da dupla banana.</translation>
    </message>
    <message>
        <source>Delta %1 %, theta %2 %, alpha %3 % of the power; slow waves of %4 µV RMS on both sides</source>
        <translation>Delta %1 %, teta %2 %, alfa %3 % da potência; ondas lentas bilaterais de %4 µV RMS</translation>
    </message>
    <message>
        <source>the file holds only bipolar channels, and the model&apos;s microstates and connectivity need electrodes against a common reference</source>
        <translation>o arquivo só contém canais bipolares, e os microestados e a conectividade do modelo exigem eletrodos contra uma referência comum</translation>
    </message>
    <message>
        <source>the recording has %1 good electrodes of the 10-20 system, and the model needs %2</source>
        <translation>o registro tem %1 eletrodos bons do sistema 10-20, e o modelo precisa de %2</translation>
    </message>
    <message>
        <source>%1: slow waves of %2 µV RMS, %3 times those of %4, with %5 % of the power</source>
        <translation>%1: ondas lentas de %2 µV RMS, %3 vezes as de %4, com %5 % da potência</translation>
    </message>
    <message>
        <source>The left side has %1 % of the right&apos;s amplitude at 4-13 Hz, in %2 pairs</source>
        <translation>O lado esquerdo tem %1 % da amplitude do direito em 4-13 Hz, em %2 derivações</translation>
    </message>
    <message>
        <source>The right side has %1 % of the left&apos;s amplitude at 4-13 Hz, in %2 pairs</source>
        <translation>O lado direito tem %1 % da amplitude do esquerdo em 4-13 Hz, em %2 derivações</translation>
    </message>
    <message>
        <source>%1: under 10 µV for %2 % of the time, with %3 bursts of %4 µV, %5 s apart</source>
        <translation>%1: abaixo de 10 µV em %2 % do tempo, com %3 surtos de %4 µV, a intervalos de %5 s</translation>
    </message>
    <message>
        <source>Under 10 µV for %1 % of the time, typically %2 µV from peak to peak</source>
        <translation>Abaixo de 10 µV em %1 % do tempo, tipicamente %2 µV pico a pico</translation>
    </message>
    <message>
        <source>Seizures</source>
        <translation>Crises</translation>
    </message>
    <message>
        <source>Quantifiers</source>
        <translation>Quantificadores</translation>
    </message>
    <message>
        <source>Coma outcome</source>
        <translation>Prognóstico do coma</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Tendências</translation>
    </message>
    <message>
        <source>nine stretches of 2 s with signal are needed, and the recording has %1</source>
        <translation>são necessários nove trechos de 2 s com sinal, e o registro tem %1</translation>
    </message>
    <message>
        <source>Interpolated by spherical splines: %1.</source>
        <translation>Interpolados por splines esféricas: %1.</translation>
    </message>
    <message>
        <source>At %1 Hz the recording holds nothing above %2 Hz, and the model reads up to %3 Hz.</source>
        <translation>A %1 Hz, o registro não contém nada acima de %2 Hz, e o modelo lê até %3 Hz.</translation>
    </message>
    <message>
        <source>%1; suppression ratio %2 %</source>
        <translation>%1; taxa de supressão de %2 %</translation>
    </message>
    <message>
        <source>Suppression was not measured, because %1.</source>
        <translation>A supressão não foi medida, porque %1.</translation>
    </message>
    <message>
        <source>the recording has no stretch of 2 s with signal</source>
        <translation>o registro não tem nenhum trecho de 2 s com sinal</translation>
    </message>
    <message>
        <source>a grid has 5 or 7 cells on a side, not %1</source>
        <translation>uma grade tem 5 ou 7 células de lado, não %1</translation>
    </message>
    <message>
        <source>Abnormal EEG</source>
        <translation>EEG anormal</translation>
    </message>
    <message>
        <source>By the attention rule, %1 votes are enough for &quot;%2&quot;.</source>
        <translation>Pela regra de atenção, bastam %1 votos para &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>For research use only: %1 of 9 stretches vote &quot;%2&quot;</source>
        <translation>Somente para pesquisa: %1 de 9 trechos votam em &quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1 of 9 stretches vote &quot;%2&quot;</source>
        <translation>%1 de 9 trechos votam em &quot;%2&quot;</translation>
    </message>
    <message>
        <source>This model reads nine stretches of 2 s; the rest was not examined.</source>
        <translation>Este modelo lê nove trechos de 2 s; o restante não foi examinado.</translation>
    </message>
    <message>
        <source>One of nine stretches; it votes &quot;%1&quot;</source>
        <translation>Um dos nove trechos; vota em &quot;%1&quot;</translation>
    </message>
    <message>
        <source>In its validation, this model did no better than chance.</source>
        <translation>Na sua validação, este modelo não foi melhor que o acaso.</translation>
    </message>
    <message>
        <source>the model was not made for stretches that this program can read</source>
        <translation>o modelo não foi feito para trechos que este programa consiga ler</translation>
    </message>
    <message>
        <source>the model was written by a newer Nasion</source>
        <translation>o modelo foi gravado por um Nasion mais novo</translation>
    </message>
    <message>
        <source>the model&apos;s classes do not match its weights</source>
        <translation>as classes do modelo não correspondem aos seus pesos</translation>
    </message>
    <message>
        <source>Marks left out, because they overlap another or lack 2 s of signal: %1.</source>
        <translation>Marcas excluídas, por se sobreporem a outra ou não terem 2 s de sinal: %1.</translation>
    </message>
    <message>
        <source>Nine of the %1 marked stretches were used, spread evenly.</source>
        <translation>Foram usados nove dos %1 trechos marcados, distribuídos uniformemente.</translation>
    </message>
    <message>
        <source>Too few clean stretches were found; stretches that may hold artefacts: %1.</source>
        <translation>Não há trechos limpos suficientes; trechos que podem conter artefatos: %1.</translation>
    </message>
    <message>
        <source>Marked stretches left out, because they hold no signal: %1.</source>
        <translation>Trechos marcados excluídos, por não conterem sinal: %1.</translation>
    </message>
    <message>
        <source>Low voltage, partly suppressed</source>
        <translation>Baixa voltagem, com supressão parcial</translation>
    </message>
    <message>
        <source>Continuous</source>
        <translation>Contínuo</translation>
    </message>
    <message>
        <source>Nearly continuous</source>
        <translation>Quase contínuo</translation>
    </message>
    <message>
        <source>Discontinuous</source>
        <translation>Descontínuo</translation>
    </message>
    <message>
        <source>Burst-suppression</source>
        <translation>Surto-supressão</translation>
    </message>
    <message>
        <source>Suppressed</source>
        <translation>Suprimido</translation>
    </message>
    <message>
        <source>Seizure</source>
        <translation>Crise</translation>
    </message>
    <message>
        <source>Spike</source>
        <translation>Espícula</translation>
    </message>
    <message>
        <source>Spikes</source>
        <translation>Espículas</translation>
    </message>
    <message>
        <source>Suppression</source>
        <translation>Supressão</translation>
    </message>
    <message>
        <source>Focal slowing</source>
        <translation>Alentecimento focal</translation>
    </message>
    <message>
        <source>Diffuse slowing</source>
        <translation>Alentecimento difuso</translation>
    </message>
    <message>
        <source>Asymmetry</source>
        <translation>Assimetria</translation>
    </message>
    <message>
        <source>Slow posterior rhythm</source>
        <translation>Ritmo posterior lento</translation>
    </message>
    <message>
        <source>the model is damaged: its content does not match its checksum</source>
        <translation>o modelo está danificado: seu conteúdo não confere com a soma de verificação</translation>
    </message>
    <message>
        <source>not analysed, because %1</source>
        <translation>não analisado, porque %1</translation>
    </message>
    <message>
        <source>not finished</source>
        <translation>não concluído</translation>
    </message>
    <message>
        <source>measured</source>
        <translation>medido</translation>
    </message>
    <message>
        <source>analysed; no finding</source>
        <translation>analisado; nenhum achado</translation>
    </message>
    <message>
        <source>1 finding</source>
        <translation>1 achado</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>e mais %1</translation>
    </message>
    <message>
        <source>the recording is longer than %1 days</source>
        <translation>o registro dura mais de %1 dias</translation>
    </message>
    <message>
        <source>the recording has no whole second of signal</source>
        <translation>o registro não tem nenhum segundo inteiro de sinal</translation>
    </message>
    <message>
        <source>Missing or marked bad, so not searched for seizures: %1.</source>
        <translation>Ausentes ou marcados como ruins, e por isso sem busca de crises: %1.</translation>
    </message>
    <message>
        <source>Flat most of the time, and then not searched for seizures: %1.</source>
        <translation>Planos na maior parte do tempo, e nesses períodos sem busca de crises: %1.</translation>
    </message>
    <message>
        <source>fewer than %1 pairs of the double banana carry a signal</source>
        <translation>menos de %1 derivações da dupla banana têm sinal</translation>
    </message>
    <message>
        <source>%1 of flat signal was not searched for seizures.</source>
        <translation>Não houve busca de crises em %1 de sinal plano.</translation>
    </message>
    <message>
        <source>the recording is shorter than %1 s</source>
        <translation>o registro dura menos de %1 s</translation>
    </message>
    <message>
        <source>Seizure-like activity near %1 Hz</source>
        <translation>Atividade sugestiva de crise em torno de %1 Hz</translation>
    </message>
    <message>
        <source>Rhythm slowing from %1 to %2 Hz</source>
        <translation>Ritmo que desacelera de %1 para %2 Hz</translation>
    </message>
    <message>
        <source>Rhythm quickening from %1 to %2 Hz</source>
        <translation>Ritmo que acelera de %1 para %2 Hz</translation>
    </message>
    <message>
        <source>%1 Hz rhythm</source>
        <translation>Ritmo de %1 Hz</translation>
    </message>
    <message>
        <source>Seizure-like activity for %1</source>
        <translation>Atividade sugestiva de crise por %1</translation>
    </message>
    <message>
        <source>%1, %2, up to %3 µV, first strongest at %4</source>
        <translation>%1, %2, até %3 µV, com máximo inicial em %4</translation>
    </message>
    <message>
        <source>the model&apos;s list of features is damaged</source>
        <translation>a lista de atributos do modelo está danificada</translation>
    </message>
    <message>
        <source>the model needs the feature &quot;%1&quot;, which this version lacks</source>
        <translation>o modelo precisa do atributo &quot;%1&quot;, que esta versão não tem</translation>
    </message>
    <message>
        <source>the model was made by a newer version of Nasion</source>
        <translation>o modelo foi criado por uma versão mais nova do Nasion</translation>
    </message>
    <message>
        <source>the model&apos;s threshold must lie between 0 and 1</source>
        <translation>o limiar do modelo deve estar entre 0 e 1</translation>
    </message>
    <message>
        <source>Delta</source>
        <translation>Delta</translation>
    </message>
    <message>
        <source>Theta</source>
        <translation>Teta</translation>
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
        <translation>Gama</translation>
    </message>
    <message>
        <source>there must be 1 to 12 bands</source>
        <translation>deve haver de 1 a 12 bandas</translation>
    </message>
    <message>
        <source>each band needs a name of its own, with no comma in it</source>
        <translation>cada banda precisa de um nome só seu, sem vírgulas</translation>
    </message>
    <message>
        <source>the band &quot;%1&quot; must run upwards, between 0 and 1024 Hz</source>
        <translation>a banda &quot;%1&quot; deve ser crescente, entre 0 e 1024 Hz</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no band; write one as alpha:8-13</source>
        <translation>&quot;%1&quot; não é uma banda; escreva-a como alpha:8-13</translation>
    </message>
    <message>
        <source>a spectrum needs at least 0.5 s of signal</source>
        <translation>um espectro precisa de pelo menos 0,5 s de sinal</translation>
    </message>
    <message>
        <source>it is shorter than one window</source>
        <translation>é mais curto que uma janela</translation>
    </message>
    <message>
        <source>%1 was skipped: %2</source>
        <translation>%1 foi ignorado: %2</translation>
    </message>
    <message>
        <source>no recording of the group can be used (%1)</source>
        <translation>nenhum registro do grupo pode ser usado (%1)</translation>
    </message>
    <message>
        <source>the signal holds values that are not numbers</source>
        <translation>o sinal contém valores que não são números</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automática</translation>
    </message>
    <message>
        <source>Average reference</source>
        <translation>Referência média</translation>
    </message>
    <message>
        <source>Double banana</source>
        <translation>Dupla banana</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>Como registrado</translation>
    </message>
    <message>
        <source>no average reference, because %1</source>
        <translation>sem referência média, porque %1</translation>
    </message>
    <message>
        <source>no spectra, because too many channels are flat or bad (%1)</source>
        <translation>sem espectros, porque há canais planos ou ruins demais (%1)</translation>
    </message>
    <message>
        <source>no spectra, because this montage has no EEG channel with a known unit</source>
        <translation>sem espectros, porque esta montagem não tem canal de EEG com unidade conhecida</translation>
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
        <translation>Temporal esquerda</translation>
    </message>
    <message>
        <source>Left parasagittal</source>
        <translation>Parassagital esquerda</translation>
    </message>
    <message>
        <source>Midline</source>
        <translation>Linha média</translation>
    </message>
    <message>
        <source>Right parasagittal</source>
        <translation>Parassagital direita</translation>
    </message>
    <message>
        <source>Right temporal</source>
        <translation>Temporal direita</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Esquerda</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Direita</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Todos os canais</translation>
    </message>
    <message>
        <source>the unit of the EEG channels is unknown (set it in the recording&apos;s details)</source>
        <translation>a unidade dos canais de EEG é desconhecida (defina-a nos detalhes do registro)</translation>
    </message>
    <message>
        <source>the EEG is sampled at %1 Hz, and %2 to %3 Hz are needed</source>
        <translation>o EEG é amostrado a %1 Hz, e são necessários de %2 a %3 Hz</translation>
    </message>
    <message>
        <source>Flat for most of the recording: %1.</source>
        <translation>Planos na maior parte do registro: %1.</translation>
    </message>
    <message>
        <source>Trends and signal quality</source>
        <translation>Tendências e qualidade do sinal</translation>
    </message>
    <message>
        <source>Spectrograms, aEEG, asymmetry, the suppression ratio, the alpha/delta ratio and signal quality, measured on the double banana. Nothing is trained, and artefact is not removed.</source>
        <translation>Espectrogramas, aEEG, assimetria, taxa de supressão, razão alfa/delta e qualidade do sinal, medidos na dupla banana. Nada é treinado, e os artefatos não são removidos.</translation>
    </message>
    <message>
        <source>no such file</source>
        <translation>o arquivo não existe</translation>
    </message>
    <message>
        <source>this is not an ordinary file</source>
        <translation>este não é um arquivo comum</translation>
    </message>
    <message>
        <source>cannot be read (%1)</source>
        <translation>não pode ser lido (%1)</translation>
    </message>
    <message>
        <source>larger than the limit of %1 MB</source>
        <translation>maior que o limite de %1 MB</translation>
    </message>
    <message>
        <source>cannot be written (%1)</source>
        <translation>não pode ser gravado (%1)</translation>
    </message>
    <message>
        <source>the folder cannot be created</source>
        <translation>não é possível criar a pasta</translation>
    </message>
    <message>
        <source>the field &quot;%1&quot; is missing or damaged</source>
        <translation>o campo &quot;%1&quot; está ausente ou danificado</translation>
    </message>
    <message>
        <source>damaged, or not a %1 file (%2)</source>
        <translation>está danificado, ou não é um arquivo %1 (%2)</translation>
    </message>
    <message>
        <source>not a %1 file</source>
        <translation>não é um arquivo %1</translation>
    </message>
    <message>
        <source>written by a newer Nasion (format version %1; this one reads up to %2)</source>
        <translation>gravado por um Nasion mais novo (formato na versão %1; este lê até a %2)</translation>
    </message>
    <message>
        <source>this is the source, which is never overwritten; choose another name</source>
        <translation>este é o original, que nunca é sobrescrito; escolha outro nome</translation>
    </message>
    <message>
        <source>the comma in %1 could mark decimals or thousands; use a decimal point</source>
        <translation>a vírgula em %1 pode indicar decimais ou milhares; use ponto decimal</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 não é um número</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>há aspas que nunca são fechadas</translation>
    </message>
    <message>
        <source>more cells than the %1 headings; put quotes around a cell that holds the separator</source>
        <translation>mais células que os %1 títulos; ponha entre aspas a célula que contém o separador</translation>
    </message>
    <message>
        <source>more rows than the limit of %1</source>
        <translation>mais linhas que o limite de %1</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>o arquivo está vazio</translation>
    </message>
    <message>
        <source>no line has the heading &quot;%1&quot;</source>
        <translation>nenhuma linha tem o título &quot;%1&quot;</translation>
    </message>
    <message>
        <source>more columns than the limit of %1</source>
        <translation>mais colunas que o limite de %1</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8 and was read as Windows-1252. If its letters look wrong, save the file as UTF-8.</source>
        <translation>A linha %1 não está em UTF-8 e foi lida como Windows-1252. Se as letras parecerem erradas, salve o arquivo como UTF-8.</translation>
    </message>
    <message>
        <source>this is a workbook or an archive; save the sheet as CSV</source>
        <translation>isto é uma pasta de trabalho ou um arquivo compactado; salve a planilha como CSV</translation>
    </message>
    <message>
        <source>not a text file</source>
        <translation>não é um arquivo de texto</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>linha %1: %2</translation>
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
        <translation>não há arquivo EDF ou BDF nesta pasta</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>não há memória suficiente</translation>
    </message>
    <message>
        <source>no model is installed (train one in the Lab)</source>
        <translation>não há modelo instalado (treine um no Laboratório)</translation>
    </message>
    <message>
        <source>its model cannot be used: %1</source>
        <translation>seu modelo não pode ser usado: %1</translation>
    </message>
    <message>
        <source>this model is for the task &quot;%1&quot;, not &quot;%2&quot;</source>
        <translation>este modelo é para a tarefa &quot;%1&quot;, não &quot;%2&quot;</translation>
    </message>
    <message>
        <source>no analysis uses models of the task &quot;%1&quot;</source>
        <translation>nenhuma análise usa modelos da tarefa &quot;%1&quot;</translation>
    </message>
    <message>
        <source>only a model that was installed can be removed</source>
        <translation>só é possível remover um modelo que foi instalado</translation>
    </message>
    <message>
        <source>cannot be removed</source>
        <translation>não pode ser removido</translation>
    </message>
    <message>
        <source>this file is not from an earlier analysis, so it is kept; choose another --out</source>
        <translation>este arquivo não é de uma análise anterior, por isso é mantido; escolha outro --out</translation>
    </message>
    <message>
        <source>the analysis was interrupted</source>
        <translation>a análise foi interrompida</translation>
    </message>
    <message>
        <source>no such folder</source>
        <translation>a pasta não existe</translation>
    </message>
    <message>
        <source>the merge was interrupted</source>
        <translation>a junção foi interrompida</translation>
    </message>
    <message>
        <source>%1: not analysed, because %2.</source>
        <translation>%1: sem análise, porque %2.</translation>
    </message>
    <message>
        <source>the classifier was fitted on %1 features, not %2</source>
        <translation>o classificador foi ajustado com %1 atributos, não %2</translation>
    </message>
    <message>
        <source>there are no examples to learn from</source>
        <translation>não há exemplos com que aprender</translation>
    </message>
    <message>
        <source>the examples and their labels do not match</source>
        <translation>os exemplos e seus rótulos não correspondem</translation>
    </message>
    <message>
        <source>the classifier was made for %1 features and %2 classes, not %3 and %4</source>
        <translation>o classificador foi feito para %1 atributos e %2 classes, não %3 e %4</translation>
    </message>
    <message>
        <source>unknown classifier &quot;%1&quot; (there are: %2)</source>
        <translation>classificador desconhecido &quot;%1&quot; (existem: %2)</translation>
    </message>
    <message>
        <source>the classifier %1 has no parameter &quot;%2&quot; (it has: %3)</source>
        <translation>o classificador %1 não tem o parâmetro &quot;%2&quot; (tem: %3)</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true ou false</translation>
    </message>
    <message>
        <source>a text</source>
        <translation>um texto</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>um dentre %1</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>um número inteiro de %1 a %2</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>um número de %1 a %2</translation>
    </message>
    <message>
        <source>%1 of the classifier %2 must be %3, not &quot;%4&quot;</source>
        <translation>%1 do classificador %2 deve ser %3, não &quot;%4&quot;</translation>
    </message>
    <message>
        <source>Gaussian naive Bayes</source>
        <translation>Naive Bayes gaussiano</translation>
    </message>
    <message>
        <source>XGBoost failed: %1</source>
        <translation>o XGBoost falhou: %1</translation>
    </message>
    <message>
        <source>its trees cannot be read</source>
        <translation>não é possível ler suas árvores</translation>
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
        <translation>Floresta aleatória</translation>
    </message>
    <message>
        <source>kNN</source>
        <translation>kNN</translation>
    </message>
    <message>
        <source>Logistic regression</source>
        <translation>Regressão logística</translation>
    </message>
    <message>
        <source>layers of the classifier mlp must be like 100, 5x2 or 2n (at most 8 layers of %1 units), not &quot;%2&quot;</source>
        <translation>layers do classificador mlp deve ser como 100, 5x2 ou 2n (no máximo 8 camadas de %1 unidades), não &quot;%2&quot;</translation>
    </message>
    <message>
        <source>MLP</source>
        <translation>MLP</translation>
    </message>
    <message>
        <source>Optimum-Path Forest</source>
        <translation>Floresta de caminhos ótimos</translation>
    </message>
    <message>
        <source>QDA takes at most %1 features, not %2; reduce them with pca</source>
        <translation>a QDA aceita no máximo %1 atributos, não %2; reduza-os com pca</translation>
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
        <translation>Árvore de decisão</translation>
    </message>
    <message>
        <source>the network has branches without a path</source>
        <translation>a rede tem ramos sem caminho</translation>
    </message>
    <message>
        <source>the network has branches that cannot be joined</source>
        <translation>a rede tem ramos que não podem ser unidos</translation>
    </message>
    <message>
        <source>a network needs from 1 to 100 layers</source>
        <translation>uma rede precisa de 1 a 100 camadas</translation>
    </message>
    <message>
        <source>a dropout rate must be at least 0 and under 1</source>
        <translation>a taxa de dropout deve ser pelo menos 0 e menor que 1</translation>
    </message>
    <message>
        <source>the network has a layer of the unknown kind &quot;%1&quot;</source>
        <translation>a rede tem uma camada do tipo desconhecido &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a network must end with its class scores</source>
        <translation>uma rede deve terminar nos escores das classes</translation>
    </message>
    <message>
        <source>the series are too short for this network</source>
        <translation>as séries são curtas demais para esta rede</translation>
    </message>
    <message>
        <source>the network is too large</source>
        <translation>a rede é grande demais</translation>
    </message>
    <message>
        <source>a network needs examples, each with a group and one of its classes</source>
        <translation>uma rede precisa de exemplos, cada um com um grupo e uma de suas classes</translation>
    </message>
    <message>
        <source>the epochs, batch size, patience and learning rate must be above zero</source>
        <translation>as épocas, o tamanho do lote, a paciência e a taxa de aprendizado devem ser maiores que zero</translation>
    </message>
    <message>
        <source>Epoch %1 of at most %2</source>
        <translation>Época %1 de no máximo %2</translation>
    </message>
    <message>
        <source>the network&apos;s training diverged; try a lower learning rate</source>
        <translation>o treinamento da rede divergiu; tente uma taxa de aprendizado menor</translation>
    </message>
    <message>
        <source>%1 samples cannot be cut into %2 equal pieces</source>
        <translation>%1 amostras não podem ser divididas em %2 pedaços iguais</translation>
    </message>
    <message>
        <source>the reservoir is to read a series that is not there</source>
        <translation>o reservatório deveria ler uma série que não existe</translation>
    </message>
    <message>
        <source>the examples do not have the size that the reservoirs were made for</source>
        <translation>os exemplos não têm o tamanho para o qual os reservatórios foram feitos</translation>
    </message>
    <message>
        <source>the reservoirs do not match their wiring</source>
        <translation>os reservatórios não correspondem à sua arquitetura</translation>
    </message>
    <message>
        <source>the reservoir&apos;s links are damaged</source>
        <translation>as conexões do reservatório estão danificadas</translation>
    </message>
    <message>
        <source>a reservoir needs from 3 to %1 neurons</source>
        <translation>um reservatório precisa de 3 a %1 neurônios</translation>
    </message>
    <message>
        <source>a reservoir&apos;s density, leak rate and weight deviation must be above 0 and at most 1</source>
        <translation>a densidade, a taxa de vazamento e o desvio dos pesos de um reservatório devem ser maiores que 0 e no máximo 1</translation>
    </message>
    <message>
        <source>the map&apos;s labels are damaged</source>
        <translation>os rótulos do mapa estão danificados</translation>
    </message>
    <message>
        <source>the map&apos;s lattice is neither rectangular nor hexagonal</source>
        <translation>a grade do mapa não é retangular nem hexagonal</translation>
    </message>
    <message>
        <source>the map&apos;s weights are damaged</source>
        <translation>os pesos do mapa estão danificados</translation>
    </message>
    <message>
        <source>there is no pattern to train the map on</source>
        <translation>não há padrão com que treinar o mapa</translation>
    </message>
    <message>
        <source>a pattern holds a value that is not a number</source>
        <translation>um padrão contém um valor que não é um número</translation>
    </message>
    <message>
        <source>a map&apos;s side is %1 to %2 neurons</source>
        <translation>o lado de um mapa tem de %1 a %2 neurônios</translation>
    </message>
    <message>
        <source>a map trains for 1 to %1 epochs</source>
        <translation>um mapa é treinado por 1 a %1 épocas</translation>
    </message>
    <message>
        <source>a map&apos;s learning rates lie above 0 and up to 1, and its radius above 0</source>
        <translation>as taxas de aprendizado de um mapa são maiores que 0 e vão até 1, e seu raio é maior que 0</translation>
    </message>
    <message>
        <source>too few people: at least two are needed, to test on one who was not trained on</source>
        <translation>poucas pessoas: são necessárias pelo menos duas, para testar em uma que não entrou no treinamento</translation>
    </message>
    <message>
        <source>t-SNE takes at most %1 points, not %2</source>
        <translation>o t-SNE aceita no máximo %1 pontos, não %2</translation>
    </message>
    <message>
        <source>the maps have %1 electrodes, and the signal %2</source>
        <translation>os mapas têm %1 eletrodos, e o sinal, %2</translation>
    </message>
    <message>
        <source>k must be from %1 to %2</source>
        <translation>k deve estar entre %1 e %2</translation>
    </message>
    <message>
        <source>the global field power has no peaks: the signal is flat or too short</source>
        <translation>a potência de campo global não tem picos: o sinal é plano ou curto demais</translation>
    </message>
    <message>
        <source>maps need at least 3 electrodes, and there are %1</source>
        <translation>os mapas precisam de pelo menos 3 eletrodos, e há %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no clustering method; these are: %2</source>
        <translation>&quot;%1&quot; não é um método de agrupamento; os métodos são: %2</translation>
    </message>
    <message>
        <source>Modified k-means</source>
        <translation>k-means modificado</translation>
    </message>
    <message>
        <source>k-means</source>
        <translation>k-means</translation>
    </message>
    <message>
        <source>k-medoids</source>
        <translation>k-medoids</translation>
    </message>
    <message>
        <source>clustering needs at least one start</source>
        <translation>o agrupamento precisa de pelo menos uma inicialização</translation>
    </message>
    <message>
        <source>DBSCAN finds %1 clusters at no radius: try a lower k or another method</source>
        <translation>o DBSCAN não encontra %1 grupos com nenhum raio: tente um k menor ou outro método</translation>
    </message>
    <message>
        <source>LVQ needs recordings of at least two classes</source>
        <translation>o LVQ precisa de registros de pelo menos duas classes</translation>
    </message>
    <message>
        <source>LVQ needs peaks of at least two classes</source>
        <translation>o LVQ precisa de picos de pelo menos duas classes</translation>
    </message>
    <message>
        <source>LVQ needs a map for each of the %1 classes, and k is %2</source>
        <translation>o LVQ precisa de um mapa para cada uma das %1 classes, e k é %2</translation>
    </message>
    <message>
        <source>LVQ needs a class for each peak, and maps of the same electrodes</source>
        <translation>o LVQ precisa de uma classe para cada pico, e de mapas com os mesmos eletrodos</translation>
    </message>
    <message>
        <source>the electrode &quot;%1&quot; is unknown or repeated</source>
        <translation>o eletrodo &quot;%1&quot; é desconhecido ou está repetido</translation>
    </message>
    <message>
        <source>it must hold %1 to %2 maps, and a name for each</source>
        <translation>deve conter de %1 a %2 mapas, e um nome para cada um</translation>
    </message>
    <message>
        <source>map %1 does not have one number for each electrode</source>
        <translation>o mapa %1 não tem um número para cada eletrodo</translation>
    </message>
    <message>
        <source>map %1 is flat</source>
        <translation>o mapa %1 é plano</translation>
    </message>
    <message>
        <source>the recording holds only bipolar channels, and maps need electrodes with a common reference</source>
        <translation>o registro só contém canais bipolares, e os mapas exigem eletrodos com uma referência comum</translation>
    </message>
    <message>
        <source>no scalp maps, because %1</source>
        <translation>sem mapas topográficos, porque %1</translation>
    </message>
    <message>
        <source>no scalp maps, because too many channels are flat or broken (%1)</source>
        <translation>sem mapas topográficos, porque há canais planos ou com defeito demais (%1)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no electrode of the 10-10 system</source>
        <translation>&quot;%1&quot; não é um eletrodo do sistema 10-10</translation>
    </message>
    <message>
        <source>values that are not numbers</source>
        <translation>valores que não são números</translation>
    </message>
    <message>
        <source>flat signal</source>
        <translation>sinal plano</translation>
    </message>
    <message>
        <source>very large signal</source>
        <translation>sinal muito amplo</translation>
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
        <translation>piscamentos</translation>
    </message>
    <message>
        <source>its channels have different or unknown units</source>
        <translation>seus canais têm unidades diferentes ou desconhecidas</translation>
    </message>
    <message>
        <source>%1 was not recorded</source>
        <translation>%1 não foi registrado</translation>
    </message>
    <message>
        <source>too few electrodes share a reference with %1</source>
        <translation>poucos eletrodos têm a mesma referência que %1</translation>
    </message>
    <message>
        <source>%1 and %2 share no reference</source>
        <translation>%1 e %2 não têm referência comum</translation>
    </message>
    <message>
        <source>it has no samples</source>
        <translation>não tem amostras</translation>
    </message>
    <message>
        <source>the header is damaged: signal %1 has no valid number of samples</source>
        <translation>o cabeçalho está danificado: o sinal %1 não tem um número válido de amostras</translation>
    </message>
    <message>
        <source>the header is damaged: it has no valid number of signals</source>
        <translation>o cabeçalho está danificado: não tem um número válido de sinais</translation>
    </message>
    <message>
        <source>%1 signals are more than the limit of %2</source>
        <translation>%1 sinais excedem o limite de %2</translation>
    </message>
    <message>
        <source>the file ends inside its header</source>
        <translation>o arquivo termina dentro do cabeçalho</translation>
    </message>
    <message>
        <source>the header is damaged: its records hold no samples</source>
        <translation>o cabeçalho está danificado: seus blocos de dados não contêm amostras</translation>
    </message>
    <message>
        <source>the record size is above the limit of %1 MB</source>
        <translation>o tamanho do bloco de dados excede o limite de %1 MB</translation>
    </message>
    <message>
        <source>The header size disagrees with the number of signals; read as %1 bytes.</source>
        <translation>O tamanho do cabeçalho não condiz com o número de sinais; lido como %1 bytes.</translation>
    </message>
    <message>
        <source>the header has no valid record duration, so the sampling rate is unknown</source>
        <translation>o cabeçalho não tem uma duração de bloco válida, por isso a frequência de amostragem é desconhecida</translation>
    </message>
    <message>
        <source>the sampling rate of %1 is above the limit of 1 MHz</source>
        <translation>a frequência de amostragem de %1 excede o limite de 1 MHz</translation>
    </message>
    <message>
        <source>the duration is above the limit of %1 s</source>
        <translation>a duração excede o limite de %1 s</translation>
    </message>
    <message>
        <source>The version field is not that of EDF or BDF; read by its content.</source>
        <translation>O campo de versão não é o de EDF nem de BDF; lido pelo conteúdo.</translation>
    </message>
    <message>
        <source>The header&apos;s record count is &quot;%1&quot;, but the file holds %2 whole records.</source>
        <translation>O número de blocos no cabeçalho é &quot;%1&quot;, mas o arquivo contém %2 blocos inteiros.</translation>
    </message>
    <message>
        <source>Bytes after the last whole record were ignored: %1.</source>
        <translation>Bytes ignorados após o último bloco inteiro: %1.</translation>
    </message>
    <message>
        <source>The start date or time is not valid, so the start is unknown.</source>
        <translation>A data ou a hora de início não é válida, por isso o início é desconhecido.</translation>
    </message>
    <message>
        <source>Marked %1, but it has no annotation signal; read as continuous.</source>
        <translation>Declarado como %1, mas sem sinal de anotações; lido como contínuo.</translation>
    </message>
    <message>
        <source>not an EDF file: it is empty</source>
        <translation>não é um arquivo EDF: está vazio</translation>
    </message>
    <message>
        <source>not an EDF file</source>
        <translation>não é um arquivo EDF</translation>
    </message>
    <message>
        <source>an annotation signal is above the limit of %1 MB in a record</source>
        <translation>um sinal de anotações excede o limite de %1 MB por bloco</translation>
    </message>
    <message>
        <source>Malformed annotations were skipped: %1.</source>
        <translation>Anotações malformadas ignoradas: %1.</translation>
    </message>
    <message>
        <source>Annotations that lie outside the recording: %1.</source>
        <translation>Anotações situadas fora do registro: %1.</translation>
    </message>
    <message>
        <source>Records with no time stamp, taken to follow the one before: %1.</source>
        <translation>Blocos sem carimbo de tempo, tomados como continuação do anterior: %1.</translation>
    </message>
    <message>
        <source>Records whose time stamp goes back, taken to follow the one before: %1.</source>
        <translation>Blocos cujo carimbo de tempo retrocede, tomados como continuação do anterior: %1.</translation>
    </message>
    <message>
        <source>Marked continuous, but its time stamps show gaps: %1.</source>
        <translation>Declarado como contínuo, mas seus carimbos de tempo mostram lacunas: %1.</translation>
    </message>
    <message>
        <source>it has more annotations than the limit of %1</source>
        <translation>tem mais anotações que o limite de %1</translation>
    </message>
    <message>
        <source>its annotations&apos; text is above the limit of %1 MB</source>
        <translation>o texto de suas anotações excede o limite de %1 MB</translation>
    </message>
    <message>
        <source>it has more gaps than the limit of %1</source>
        <translation>tem mais lacunas que o limite de %1</translation>
    </message>
    <message>
        <source>the file has become shorter since it was opened</source>
        <translation>o arquivo ficou menor desde que foi aberto</translation>
    </message>
    <message>
        <source>the file was moved or deleted, or its drive is gone</source>
        <translation>o arquivo foi movido ou excluído, ou seu disco foi desconectado</translation>
    </message>
    <message>
        <source>Annotations whose line breaks or tabs became spaces: %1.</source>
        <translation>Anotações cujas quebras de linha ou tabulações viraram espaços: %1.</translation>
    </message>
    <message>
        <source>Annotations of more than %1 bytes, each written as several at one time: %2.</source>
        <translation>Anotações de mais de %1 bytes, cada uma gravada como várias no mesmo instante: %2.</translation>
    </message>
    <message>
        <source>cannot be written (the disk may be full)</source>
        <translation>não pode ser gravado (o disco pode estar cheio)</translation>
    </message>
    <message>
        <source>at most %1 signals can be written</source>
        <translation>é possível gravar no máximo %1 sinais</translation>
    </message>
    <message>
        <source>its samples and annotations do not fit EDFlib&apos;s largest record</source>
        <translation>suas amostras e anotações não cabem no maior bloco da EDFlib</translation>
    </message>
    <message>
        <source>cannot be written (EDFlib error %1)</source>
        <translation>não pode ser gravado (erro %1 da EDFlib)</translation>
    </message>
    <message>
        <source>EDFlib does not accept its header</source>
        <translation>a EDFlib não aceita seu cabeçalho</translation>
    </message>
    <message>
        <source>A header field holds 80 ASCII characters, so &quot;%1&quot; became &quot;%2&quot;.</source>
        <translation>Um campo do cabeçalho comporta 80 caracteres ASCII, por isso &quot;%1&quot; virou &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>its sampling rates fit no EDF record of up to 60 s</source>
        <translation>suas frequências de amostragem não cabem em nenhum bloco EDF de até 60 s</translation>
    </message>
    <message>
        <source>the values of %1 are too large or too small for an EDF header</source>
        <translation>os valores de %1 são grandes ou pequenos demais para um cabeçalho EDF</translation>
    </message>
    <message>
        <source>Double banana, midline first</source>
        <translation>Dupla banana, linha média primeiro</translation>
    </message>
    <message>
        <source>Double banana, temporal first</source>
        <translation>Dupla banana, temporais primeiro</translation>
    </message>
    <message>
        <source>Transverse</source>
        <translation>Transversal</translation>
    </message>
    <message>
        <source>Ear reference</source>
        <translation>Referência auricular</translation>
    </message>
    <message>
        <source>Cz reference</source>
        <translation>Referência em Cz</translation>
    </message>
    <message>
        <source>Laplacian</source>
        <translation>Laplaciana</translation>
    </message>
    <message>
        <source>there is no montage named &quot;%1&quot;</source>
        <translation>não há montagem chamada &quot;%1&quot;</translation>
    </message>
    <message>
        <source>No usable range, so shown uncalibrated: %1.</source>
        <translation>Sem faixa utilizável, e por isso exibidos sem calibração: %1.</translation>
    </message>
    <message>
        <source>EEG channels whose unit is unknown: %1.</source>
        <translation>Canais de EEG com unidade desconhecida: %1.</translation>
    </message>
    <message>
        <source>The file holds no data.</source>
        <translation>O arquivo não contém dados.</translation>
    </message>
    <message>
        <source>%1 s at %2 Hz is too much to read at once</source>
        <translation>%1 s a %2 Hz é demais para ler de uma vez</translation>
    </message>
    <message>
        <source>The montage needs a name.</source>
        <translation>A montagem precisa de um nome.</translation>
    </message>
    <message>
        <source>Row %1 needs an input 1, and a different input 2.</source>
        <translation>A linha %1 precisa de uma entrada 1 e de uma entrada 2 diferente.</translation>
    </message>
    <message>
        <source>A montage has 1 to %1 rows.</source>
        <translation>Uma montagem tem de 1 a %1 linhas.</translation>
    </message>
    <message>
        <source>%1 was left out: marked bad</source>
        <translation>%1 foi excluído: marcado como ruim</translation>
    </message>
    <message>
        <source>%1 was left out: %2</source>
        <translation>%1 foi excluído: %2</translation>
    </message>
    <message>
        <source>Nearly all of this signal looks like artefact, so none of it was left out</source>
        <translation>Quase todo este sinal parece artefato, por isso nada foi excluído</translation>
    </message>
    <message>
        <source>the signals are sampled at %1 Hz, and at least 10 Hz are needed</source>
        <translation>os sinais são amostrados a %1 Hz, e são necessários pelo menos 10 Hz</translation>
    </message>
    <message>
        <source>the band %1 to %2 Hz cannot be filtered from a signal sampled at %3 Hz</source>
        <translation>não é possível filtrar a banda de %1 a %2 Hz de um sinal amostrado a %3 Hz</translation>
    </message>
    <message>
        <source>there is no signal from %1 to %2</source>
        <translation>não há sinal de %1 a %2</translation>
    </message>
    <message>
        <source>a microstate map needs one value for each electrode</source>
        <translation>um mapa de microestado precisa de um valor para cada eletrodo</translation>
    </message>
    <message>
        <source>a microstate stay needs one of the maps, and at least a millisecond</source>
        <translation>a permanência em um microestado precisa de um dos mapas e de pelo menos um milissegundo</translation>
    </message>
    <message>
        <source>a simulated recording lasts from 1 to %1 seconds</source>
        <translation>um registro simulado dura de 1 a %1 segundos</translation>
    </message>
    <message>
        <source>a simulated recording has a rate from %1 to %2 Hz</source>
        <translation>um registro simulado é amostrado a uma frequência de %1 a %2 Hz</translation>
    </message>
    <message>
        <source>the diffuse slowing lies between 0 and 1</source>
        <translation>o alentecimento difuso fica entre 0 e 1</translation>
    </message>
    <message>
        <source>the posterior rhythm lies between 2 and 20 Hz</source>
        <translation>o ritmo posterior fica entre 2 e 20 Hz</translation>
    </message>
    <message>
        <source>a simulated recording needs an electrode</source>
        <translation>um registro simulado precisa de um eletrodo</translation>
    </message>
    <message>
        <source>interpolation needs at least 3 electrodes, and there are %1</source>
        <translation>a interpolação precisa de pelo menos 3 eletrodos, e há %1</translation>
    </message>
    <message>
        <source>The header says %1, but the scalp channels are far too large for that; read as µV.</source>
        <translation>O cabeçalho indica %1, mas os canais de escalpo são amplos demais para isso; lidos como µV.</translation>
    </message>
    <message>
        <source>the recording holds no data to write</source>
        <translation>o registro não contém dados para gravar</translation>
    </message>
    <message>
        <source>the clip holds no data; the recording runs from 0 to %1 s</source>
        <translation>o recorte não contém dados; o registro vai de 0 a %1 s</translation>
    </message>
    <message>
        <source>its gaps would become %1 of zeros; export a clip of each part instead</source>
        <translation>suas lacunas virariam %1 de zeros; em vez disso, exporte um recorte de cada parte</translation>
    </message>
    <message>
        <source>The clip runs from %1 to %2 s, to hold whole records of the recording.</source>
        <translation>O recorte vai de %1 a %2 s, para conter blocos inteiros do registro.</translation>
    </message>
    <message>
        <source>EDF+ dates run from 1985 to 2084, so the start is written as unknown.</source>
        <translation>As datas do EDF+ vão de 1985 a 2084, por isso o início é gravado como desconhecido.</translation>
    </message>
    <message>
        <source>Annotations that were cut at the clip&apos;s ends: %1.</source>
        <translation>Anotações cortadas nas bordas do recorte: %1.</translation>
    </message>
    <message>
        <source>Gaps, filled with zeros and annotated BAD_ACQ_SKIP: %1.</source>
        <translation>Lacunas, preenchidas com zeros e anotadas como BAD_ACQ_SKIP: %1.</translation>
    </message>
    <message>
        <source>Rounded to fit %1 bits (a name that ends in .bdf gives 24): %2.</source>
        <translation>Arredondados para caber em %1 bits (um nome terminado em .bdf dá 24): %2.</translation>
    </message>
    <message>
        <source>Labels changed to fit 16 ASCII characters: %1.</source>
        <translation>Rótulos alterados para caber em 16 caracteres ASCII: %1.</translation>
    </message>
    <message>
        <source>Channels with no samples, left out: %1.</source>
        <translation>Canais sem amostras, excluídos: %1.</translation>
    </message>
    <message>
        <source>a clock time cannot be placed, since the recording&apos;s start is unknown</source>
        <translation>não é possível situar uma hora do relógio, pois o início do registro é desconhecido</translation>
    </message>
    <message>
        <source>line %1: %2 fits both as elapsed time and as clock time; say which</source>
        <translation>linha %1: %2 serve tanto como tempo decorrido quanto como hora do relógio; indique qual</translation>
    </message>
    <message>
        <source>%1 is not a time</source>
        <translation>%1 não é um tempo válido</translation>
    </message>
    <message>
        <source>%1 is a spreadsheet&apos;s number for a date; format the column as a date and time</source>
        <translation>%1 é o número de uma data na planilha; formate a coluna como data e hora</translation>
    </message>
    <message>
        <source>the onset is missing</source>
        <translation>falta o início</translation>
    </message>
    <message>
        <source>expected an onset, a duration and a description</source>
        <translation>esperava-se um início, uma duração e uma descrição</translation>
    </message>
    <message>
        <source>expected a start, a stop and a label</source>
        <translation>esperava-se um início, um fim e um rótulo</translation>
    </message>
    <message>
        <source>this seizure has no end</source>
        <translation>esta crise não tem fim indicado</translation>
    </message>
    <message>
        <source>this seizure has no start</source>
        <translation>esta crise não tem início indicado</translation>
    </message>
    <message>
        <source>this summary does not list %1</source>
        <translation>este resumo não lista %1</translation>
    </message>
    <message>
        <source>Line %1 holds totals and was skipped.</source>
        <translation>A linha %1 contém totais e foi ignorada.</translation>
    </message>
    <message>
        <source>Labels were taken from the column %1.</source>
        <translation>Os rótulos foram tirados da coluna %1.</translation>
    </message>
    <message>
        <source>No column is headed &quot;duration&quot; or &quot;end&quot;, so every event is an instant.</source>
        <translation>Nenhuma coluna se chama &quot;duration&quot; ou &quot;end&quot;, por isso todo evento é um instante.</translation>
    </message>
    <message>
        <source>Times were read as clock times; the recording starts at %1.</source>
        <translation>Os tempos foram lidos como horas do relógio; o registro começa às %1.</translation>
    </message>
    <message>
        <source>Rows with no label, named &quot;event&quot;: %1.</source>
        <translation>Linhas sem rótulo, chamadas de &quot;event&quot;: %1.</translation>
    </message>
    <message>
        <source>the WFDB annotation file is cut short</source>
        <translation>o arquivo de anotações WFDB está truncado</translation>
    </message>
    <message>
        <source>the WFDB annotation file is damaged</source>
        <translation>o arquivo de anotações WFDB está danificado</translation>
    </message>
    <message>
        <source>its seizures&apos; starts and ends do not pair up</source>
        <translation>os inícios e os fins de suas crises não formam pares</translation>
    </message>
    <message>
        <source>Annotations whose free text was replaced: %1.</source>
        <translation>Anotações cujo texto livre foi substituído: %1.</translation>
    </message>
    <message>
        <source>an export never replaces a review file; choose another name</source>
        <translation>uma exportação nunca substitui um arquivo de revisão; escolha outro nome</translation>
    </message>
    <message>
        <source>%1 is labelled %2, as the review says.</source>
        <translation>%1 recebe o rótulo %2, conforme a revisão.</translation>
    </message>
    <message>
        <source>EDF cannot say that these channels are marked bad: %1.</source>
        <translation>O EDF não tem como indicar que estes canais estão marcados como ruins: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s start, %1, is not this recording&apos;s; its times were taken to count from the first sample.</source>
        <translation>O início do arquivo, %1, não é o deste registro; seus tempos foram contados a partir da primeira amostra.</translation>
    </message>
    <message>
        <source>Times were moved by %1 s, the difference between the two files&apos; starts.</source>
        <translation>Os tempos foram deslocados em %1 s, a diferença entre os inícios dos dois arquivos.</translation>
    </message>
    <message>
        <source>the event ends before it starts</source>
        <translation>o evento termina antes de começar</translation>
    </message>
    <message>
        <source>the time is too large to be seconds from the recording&apos;s start</source>
        <translation>o tempo é grande demais para ser em segundos desde o início do registro</translation>
    </message>
    <message>
        <source>Background rows (bckg), which mark no event: %1.</source>
        <translation>Linhas de atividade de base (bckg), que não marcam evento: %1.</translation>
    </message>
    <message>
        <source>Events that lie outside the recording, and were kept: %1.</source>
        <translation>Eventos situados fora do registro, que foram mantidos: %1.</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Revisado</translation>
    </message>
    <message>
        <source>In progress</source>
        <translation>Em andamento</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Não revisado</translation>
    </message>
    <message>
        <source>unnamed</source>
        <translation>sem nome</translation>
    </message>
    <message>
        <source>a time is out of range</source>
        <translation>um tempo está fora da faixa</translation>
    </message>
    <message>
        <source>a decision is neither accepted nor rejected</source>
        <translation>uma decisão não é de aceitação nem de rejeição</translation>
    </message>
    <message>
        <source>two items have one id</source>
        <translation>dois itens têm o mesmo id</translation>
    </message>
    <message>
        <source>damaged (%1)</source>
        <translation>danificado (%1)</translation>
    </message>
    <message>
        <source>cannot be written (its folder is read-only, full or gone)</source>
        <translation>não pode ser gravado (sua pasta é somente leitura, está cheia ou não existe mais)</translation>
    </message>
    <message>
        <source>another program keeps it locked</source>
        <translation>outro programa o mantém bloqueado</translation>
    </message>
    <message>
        <source>would be larger than the limit of %1 MB</source>
        <translation>ficaria maior que o limite de %1 MB</translation>
    </message>
    <message>
        <source>belongs to another recording, or this one has changed since; rename it, and import it if its marks are wanted</source>
        <translation>pertence a outro registro, ou este mudou desde então; renomeie-o, e importe-o se quiser suas marcas</translation>
    </message>
    <message>
        <source>Sharp wave</source>
        <translation>Onda aguda</translation>
    </message>
    <message>
        <source>Spike-and-slow-wave</source>
        <translation>Espícula-onda lenta</translation>
    </message>
    <message>
        <source>Slowing</source>
        <translation>Alentecimento</translation>
    </message>
    <message>
        <source>Blink</source>
        <translation>Piscamento</translation>
    </message>
    <message>
        <source>Muscle</source>
        <translation>Músculo</translation>
    </message>
    <message>
        <source>Electrode artefact</source>
        <translation>Artefato de eletrodo</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>Olhos abertos</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>Olhos fechados</translation>
    </message>
    <message>
        <source>Hyperventilation</source>
        <translation>Hiperventilação</translation>
    </message>
    <message>
        <source>Photic stimulation</source>
        <translation>Fotoestimulação</translation>
    </message>
    <message>
        <source>Polyspike</source>
        <translation>Poliespícula</translation>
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
        <translation>Surto-supressão</translation>
    </message>
    <message>
        <source>Normal variant</source>
        <translation>Variante da normalidade</translation>
    </message>
    <message>
        <source>Drowsy</source>
        <translation>Sonolência</translation>
    </message>
    <message>
        <source>Asleep</source>
        <translation>Sono</translation>
    </message>
    <message>
        <source>Eye movement</source>
        <translation>Movimento ocular</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Movimento</translation>
    </message>
    <message>
        <source>Chewing</source>
        <translation>Mastigação</translation>
    </message>
    <message>
        <source>Clinical event</source>
        <translation>Evento clínico</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Medicação</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Events that are no seizures, left out: %1.</source>
        <translation>Eventos que não são crises, excluídos: %1.</translation>
    </message>
    <message>
        <source>Texts with characters that MNE cannot read, which are written as codes: %1.</source>
        <translation>Textos com caracteres que o MNE não lê, gravados como códigos: %1.</translation>
    </message>
    <message>
        <source>Events written without their channels: %1.</source>
        <translation>Eventos gravados sem seus canais: %1.</translation>
    </message>
    <message>
        <source>resampling failed (%1)</source>
        <translation>a reamostragem falhou (%1)</translation>
    </message>
    <message>
        <source>the option %1 must be FROM-TO, from %2 to %3 and at least %4 apart, not &quot;%5&quot;</source>
        <translation>a opção %1 deve ser INÍCIO-FIM, de %2 a %3 e com diferença de pelo menos %4, não &quot;%5&quot;</translation>
    </message>
    <message>
        <source>the option stretch must be at most 600 s long</source>
        <translation>a opção stretch deve ter no máximo 600 s</translation>
    </message>
    <message>
        <source>Not every recording has A1 and A2, so the maps have 19 electrodes, not 21.</source>
        <translation>Nem todo registro tem A1 e A2, por isso os mapas têm 19 eletrodos, não 21.</translation>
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
        <translation>Microestados dos segundos 180 a 190 por k-means e LVQ, com floresta aleatória otimizada. A varredura compara três formas de obter os protótipos, k de 8 e 16 e três classificadores otimizados.</translation>
    </message>
    <message>
        <source>Published (Nascimento 2024)</source>
        <translation>Publicado (Nascimento 2024)</translation>
    </message>
    <message>
        <source>Microstates of seconds 175 to 210 from k-medoids, with kNN. A sweep compares five clusterings, k from 2 to 19, 55 classifiers and nine test shares.</source>
        <translation>Microestados dos segundos 175 a 210 por k-medoids, com kNN. A varredura compara cinco agrupamentos, k de 2 a 19, 55 classificadores e nove proporções de teste.</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Atributos</translation>
    </message>
    <message>
        <source>Prototypes</source>
        <translation>Protótipos</translation>
    </message>
    <message>
        <source>How the microstate maps are found.</source>
        <translation>Como são obtidos os mapas de microestados.</translation>
    </message>
    <message>
        <source>Microstates</source>
        <translation>Microestados</translation>
    </message>
    <message>
        <source>How many maps, from 2 to 19.</source>
        <translation>Quantos mapas, de 2 a 19.</translation>
    </message>
    <message>
        <source>Classifier</source>
        <translation>Classificador</translation>
    </message>
    <message>
        <source>Any of: %1.</source>
        <translation>Quaisquer de: %1.</translation>
    </message>
    <message>
        <source>Numbers and ranges, such as 2-6 8 16.</source>
        <translation>Números e faixas, como 2-6 8 16.</translation>
    </message>
    <message>
        <source>Classifiers</source>
        <translation>Classificadores</translation>
    </message>
    <message>
        <source>Test shares (%)</source>
        <translation>Frações de teste (%)</translation>
    </message>
    <message>
        <source>A holdout of each, such as 10 20 30, in place of the validation; or none.</source>
        <translation>Um holdout para cada uma, como 10 20 30, no lugar da validação; ou none.</translation>
    </message>
    <message>
        <source>Stretch (s)</source>
        <translation>Trecho (s)</translation>
    </message>
    <message>
        <source>all for the clean 10 s epochs; or one stretch such as 180-190, prepared as in the theses.</source>
        <translation>all para as épocas limpas de 10 s; ou um trecho, como 180-190, preparado como nas teses.</translation>
    </message>
    <message>
        <source>Band (Hz)</source>
        <translation>Banda (Hz)</translation>
    </message>
    <message>
        <source>Of the signal that the microstates are read from.</source>
        <translation>Do sinal de onde são extraídos os microestados.</translation>
    </message>
    <message>
        <source>Shortest microstate (ms)</source>
        <translation>Microestado mínimo (ms)</translation>
    </message>
    <message>
        <source>Shorter runs go to their neighbours.</source>
        <translation>Os segmentos mais curtos passam para os vizinhos.</translation>
    </message>
    <message>
        <source>Peaks of each recording</source>
        <translation>Picos por registro</translation>
    </message>
    <message>
        <source>How many peaks of the field power join the pool.</source>
        <translation>Quantos picos da potência de campo entram no conjunto.</translation>
    </message>
    <message>
        <source>Random starts</source>
        <translation>Inicializações</translation>
    </message>
    <message>
        <source>Of k-means and k-medoids.</source>
        <translation>Aleatórias, do k-means e do k-medoids.</translation>
    </message>
    <message>
        <source>Measure the clusters</source>
        <translation>Avaliar os grupos</translation>
    </message>
    <message>
        <source>Adds silhouette, Calinski-Harabasz, Davies-Bouldin and Dunn.</source>
        <translation>Acrescenta silhueta, Calinski-Harabasz, Davies-Bouldin e Dunn.</translation>
    </message>
    <message>
        <source>Unlabelled recordings</source>
        <translation>Registros sem rótulo</translation>
    </message>
    <message>
        <source>Slowed copies</source>
        <translation>Cópias alentecidas</translation>
    </message>
    <message>
        <source>A further data set of normals alone also gives slowed copies as abnormal examples, so that the model does not learn its source.</source>
        <translation>Um conjunto de dados adicional só de normais também fornece cópias alentecidas como exemplos anormais, para que o modelo não aprenda sua origem.</translation>
    </message>
    <message>
        <source>Recordings of each class</source>
        <translation>Registros por classe</translation>
    </message>
    <message>
        <source>At most this many, drawn at random; 0 for all. A data set&apos;s own evaluation part stays whole.</source>
        <translation>No máximo este número, por sorteio; 0 para todos. A parte de avaliação do próprio conjunto de dados fica inteira.</translation>
    </message>
    <message>
        <source>Recommended</source>
        <translation>Recomendado</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no way to find prototypes; these are: %2</source>
        <translation>&quot;%1&quot; não é uma forma de obter protótipos; as formas são: %2</translation>
    </message>
    <message>
        <source>Abnormal EEG, 10 s at a time</source>
        <translation>EEG anormal, a cada 10 s</translation>
    </message>
    <message>
        <source>It learned to tell &quot;%1&quot; from &quot;%2&quot; in the data set %3.</source>
        <translation>Aprendeu a distinguir &quot;%1&quot; de &quot;%2&quot; no conjunto de dados %3.</translation>
    </message>
    <message>
        <source>Method: %1.</source>
        <translation>Método: %1.</translation>
    </message>
    <message>
        <source>It never declares a recording normal: a low score rules nothing out.</source>
        <translation>Nunca declara um registro normal: um escore baixo não exclui nada.</translation>
    </message>
    <message>
        <source>Its figures hold only for people, states and machines like those it was trained on.</source>
        <translation>Suas métricas só valem para pessoas, estados e aparelhos como os do treinamento.</translation>
    </message>
    <message>
        <source>It needs %1 of the 19 electrodes against a common reference, so it does not run on bipolar-only files.</source>
        <translation>Precisa de %1 dos 19 eletrodos contra uma referência comum, por isso não funciona em arquivos apenas bipolares.</translation>
    </message>
    <message>
        <source>Microstate features: Küster 2022; Nascimento 2024.</source>
        <translation>Atributos de microestados: Küster 2022; Nascimento 2024.</translation>
    </message>
    <message>
        <source>Artificially slowed normals called abnormal</source>
        <translation>Normais alentecidos artificialmente classificados como anormais</translation>
    </message>
    <message>
        <source>GEV at the peaks</source>
        <translation>GEV nos picos</translation>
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
        <translation>o DBSCAN não encontra %1 grupos com nenhum raio</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>people called abnormal</source>
        <translation>pessoas classificadas como anormais</translation>
    </message>
    <message>
        <source>recordings called abnormal</source>
        <translation>registros classificados como anormais</translation>
    </message>
    <message>
        <source>%1, all together</source>
        <translation>%1, no total</translation>
    </message>
    <message>
        <source>its own split leaves nobody for training, or nobody for evaluation</source>
        <translation>sua própria divisão não deixa ninguém para o treinamento, ou ninguém para a avaliação</translation>
    </message>
    <message>
        <source>the data set&apos;s own training and evaluation split, by person</source>
        <translation>a divisão em treinamento e avaliação do próprio conjunto de dados, por pessoa</translation>
    </message>
    <message>
        <source>too few people: only one has the class &quot;%1&quot;, and validation needs at least two in each class, to train on one and test on another</source>
        <translation>poucas pessoas: só uma tem a classe &quot;%1&quot;, e a validação precisa de pelo menos duas em cada classe, para treinar com uma e testar em outra</translation>
    </message>
    <message>
        <source>there is one class only (%1); learning needs two or more</source>
        <translation>há uma só classe (%1); o aprendizado precisa de duas ou mais</translation>
    </message>
    <message>
        <source>%1-fold cross-validation</source>
        <translation>validação cruzada de %1 partições</translation>
    </message>
    <message>
        <source>holdout of %1 %</source>
        <translation>holdout de %1 %</translation>
    </message>
    <message>
        <source>%1, MIXED: one person may be on both sides, which flatters the figures</source>
        <translation>%1, COM MISTURA: uma pessoa pode estar nos dois lados, o que infla as métricas</translation>
    </message>
    <message>
        <source>%1, by person</source>
        <translation>%1, por pessoa</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>In %1 of %2 recordings: %3</source>
        <translation>Em %1 de %2 registros: %3</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>What reads each stretch.</source>
        <translation>O que lê cada trecho.</translation>
    </message>
    <message>
        <source>Readout</source>
        <translation>Camada de saída</translation>
    </message>
    <message>
        <source>The classifier after quantifiers, reservoirs or CNN-Concat.</source>
        <translation>O classificador após os quantificadores, os reservatórios ou a CNN-Concat.</translation>
    </message>
    <message>
        <source>Vote</source>
        <translation>Voto</translation>
    </message>
    <message>
        <source>With attention-N, N of the nine votes are enough for the rarer of two classes.</source>
        <translation>Com attention-N, bastam N dos nove votos para a mais rara de duas classes.</translation>
    </message>
    <message>
        <source>Reservoir topology</source>
        <translation>Topologia do reservatório</translation>
    </message>
    <message>
        <source>Electrode</source>
        <translation>Eletrodo</translation>
    </message>
    <message>
        <source>The one that the model esn reads.</source>
        <translation>O que é lido pelo modelo esn.</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pedaços</translation>
    </message>
    <message>
        <source>How reservoirs and CNN-Concat cut a stretch: 10, 20 or 40.</source>
        <translation>Como os reservatórios e a CNN-Concat dividem um trecho: 10, 20 ou 40.</translation>
    </message>
    <message>
        <source>CNN grid</source>
        <translation>Grade da CNN</translation>
    </message>
    <message>
        <source>Cells on a side of the scalp grid.</source>
        <translation>Células em cada lado da grade do escalpo.</translation>
    </message>
    <message>
        <source>Fill the grid</source>
        <translation>Preencher a grade</translation>
    </message>
    <message>
        <source>An empty cell takes the mean of its neighbours.</source>
        <translation>Uma célula vazia recebe a média das vizinhas.</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>Readouts</source>
        <translation>Camadas de saída</translation>
    </message>
    <message>
        <source>For quantifiers and esn.</source>
        <translation>Para quantifiers e esn.</translation>
    </message>
    <message>
        <source>Readouts of long vectors</source>
        <translation>Saídas de vetores longos</translation>
    </message>
    <message>
        <source>For the multi-series reservoirs and CNN-Concat.</source>
        <translation>Para os reservatórios de múltiplas séries e a CNN-Concat.</translation>
    </message>
    <message>
        <source>Votes</source>
        <translation>Votos</translation>
    </message>
    <message>
        <source>Reservoir topologies</source>
        <translation>Topologias do reservatório</translation>
    </message>
    <message>
        <source>Electrodes</source>
        <translation>Eletrodos</translation>
    </message>
    <message>
        <source>For the model esn; or all.</source>
        <translation>Para o modelo esn; ou all.</translation>
    </message>
    <message>
        <source>Piece counts</source>
        <translation>Números de pedaços</translation>
    </message>
    <message>
        <source>CNN grids</source>
        <translation>Grades da CNN</translation>
    </message>
    <message>
        <source>Grid fillings</source>
        <translation>Preenchimentos</translation>
    </message>
    <message>
        <source>Upper edge (Hz)</source>
        <translation>Limite superior (Hz)</translation>
    </message>
    <message>
        <source>Of the stretches&apos; band, from 20 to 100.</source>
        <translation>Da banda dos trechos, de 20 a 100.</translation>
    </message>
    <message>
        <source>Reservoir neurons</source>
        <translation>Neurônios do reservatório</translation>
    </message>
    <message>
        <source>Reservoir weight deviation</source>
        <translation>Desvio dos pesos (reserv.)</translation>
    </message>
    <message>
        <source>Reservoir leak rate</source>
        <translation>Vazamento do reservatório</translation>
    </message>
    <message>
        <source>CNN epochs</source>
        <translation>Épocas da CNN</translation>
    </message>
    <message>
        <source>The most that are run.</source>
        <translation>O máximo que é executado.</translation>
    </message>
    <message>
        <source>CNN patience</source>
        <translation>Paciência da CNN</translation>
    </message>
    <message>
        <source>Epochs without a gain before training stops.</source>
        <translation>Épocas sem melhora até o treinamento parar.</translation>
    </message>
    <message>
        <source>Share for early stopping</source>
        <translation>Fração p/ parada antecipada</translation>
    </message>
    <message>
        <source>Of the training patients. With 0, every epoch is run.</source>
        <translation>Dos pacientes de treinamento. Com 0, todas as épocas são executadas.</translation>
    </message>
    <message>
        <source>CNN batch</source>
        <translation>Lote da CNN</translation>
    </message>
    <message>
        <source>Stretches in one step.</source>
        <translation>Trechos em cada passo.</translation>
    </message>
    <message>
        <source>CNN learning rate</source>
        <translation>Taxa de aprendizado CNN</translation>
    </message>
    <message>
        <source>Quantifiers up to 40 Hz with logistic regression, and the mode of nine votes.</source>
        <translation>Quantificadores até 40 Hz com regressão logística, e a moda de nove votos.</translation>
    </message>
    <message>
        <source>Published (Bissaro 2021)</source>
        <translation>Publicado (Bissaro 2021)</translation>
    </message>
    <message>
        <source>The thesis&apos;s best model: C1 on the 5 × 5 grid, with the attention vote. Its sweep is the thesis&apos;s whole comparison, and takes days.</source>
        <translation>O melhor modelo da tese: C1 na grade 5 × 5, com o voto de atenção. Sua varredura é toda a comparação da tese, e leva dias.</translation>
    </message>
    <message>
        <source>Nine stretches: quantifiers</source>
        <translation>Nove trechos: quantificadores</translation>
    </message>
    <message>
        <source>Band shares, their variation, median frequency and coherence.</source>
        <translation>Potências relativas, sua variação, frequência mediana e coerência.</translation>
    </message>
    <message>
        <source>Nine stretches: echo state network</source>
        <translation>Nove trechos: rede de estado de eco</translation>
    </message>
    <message>
        <source>MS-DeepESN; a sweep compares all six wirings.</source>
        <translation>MS-DeepESN; a varredura compara as seis arquiteturas.</translation>
    </message>
    <message>
        <source>Nine stretches: 3-D CNN</source>
        <translation>Nove trechos: CNN 3D</translation>
    </message>
    <message>
        <source>C1; a sweep compares all five uses of the nets.</source>
        <translation>C1; a varredura compara os cinco usos das redes.</translation>
    </message>
    <message>
        <source>The attention vote needs two classes, so the mode was used.</source>
        <translation>O voto de atenção precisa de duas classes, por isso foi usada a moda.</translation>
    </message>
    <message>
        <source>attention at %1 votes</source>
        <translation>atenção com %1 votos</translation>
    </message>
    <message>
        <source>the mode</source>
        <translation>a moda</translation>
    </message>
    <message>
        <source>Macro F1 by chance</source>
        <translation>F1 macro ao acaso</translation>
    </message>
    <message>
        <source>Macro F1 that chance passes once in 20</source>
        <translation>F1 macro que o acaso supera uma vez em 20</translation>
    </message>
    <message>
        <source>Learns a patient&apos;s outcome from nine stretches of EEG, for research. It needs recordings that are labelled with two or more outcomes.</source>
        <translation>Aprende o desfecho de um paciente a partir de nove trechos de EEG, para pesquisa. Precisa de registros rotulados com dois ou mais desfechos.</translation>
    </message>
    <message>
        <source>Coma outcome from nine stretches</source>
        <translation>Prognóstico do coma a partir de nove trechos</translation>
    </message>
    <message>
        <source>Abnormal EEG from nine stretches</source>
        <translation>EEG anormal a partir de nove trechos</translation>
    </message>
    <message>
        <source>Tells apart: %1. Method: %2.</source>
        <translation>Distingue: %1. Método: %2.</translation>
    </message>
    <message>
        <source>For research use only. Never base a decision about a patient&apos;s care on it.</source>
        <translation>Somente para pesquisa. Nunca baseie nele uma decisão sobre o cuidado de um paciente.</translation>
    </message>
    <message>
        <source>A suggestion for a clinician, not a diagnosis.</source>
        <translation>Uma sugestão para o médico, não um diagnóstico.</translation>
    </message>
    <message>
        <source>It reads 18 s of a recording, and knows nothing of sedation, temperature or age.</source>
        <translation>Lê 18 s de um registro, e nada sabe sobre sedação, temperatura ou idade.</translation>
    </message>
    <message>
        <source>Its figures hold only for patients and machines like those it was trained on.</source>
        <translation>Suas métricas só valem para pacientes e aparelhos como os do treinamento.</translation>
    </message>
    <message>
        <source>Method: Bissaro 2021.</source>
        <translation>Método: Bissaro 2021.</translation>
    </message>
    <message>
        <source>the option %1 cannot be &quot;%2&quot; (there are: %3)</source>
        <translation>a opção %1 não pode ser &quot;%2&quot; (existem: %3)</translation>
    </message>
    <message>
        <source>the option pieces must divide the 400 samples of a stretch, as 10, 20 and 40 do</source>
        <translation>a opção pieces deve ser divisor das 400 amostras de um trecho, como 10, 20 e 40</translation>
    </message>
    <message>
        <source>The classes are the column &quot;%1&quot; of %2.</source>
        <translation>As classes são a coluna &quot;%1&quot; de %2.</translation>
    </message>
    <message>
        <source>there is no manifest.tsv and no EDF or BDF file in this folder</source>
        <translation>não há manifest.tsv nem arquivo EDF ou BDF nesta pasta</translation>
    </message>
    <message>
        <source>a folder for each class</source>
        <translation>uma pasta por classe</translation>
    </message>
    <message>
        <source>recordings with a table of classes</source>
        <translation>registros com uma tabela de classes</translation>
    </message>
    <message>
        <source>a folder of recordings</source>
        <translation>uma pasta de registros</translation>
    </message>
    <message>
        <source>manifest</source>
        <translation>manifesto</translation>
    </message>
    <message>
        <source>the split of %1 must be train or eval, not &quot;%2&quot;</source>
        <translation>a divisão de %1 deve ser train ou eval, não &quot;%2&quot;</translation>
    </message>
    <message>
        <source>none of its recordings exists; for example %1</source>
        <translation>nenhum de seus registros existe; por exemplo, %1</translation>
    </message>
    <message>
        <source>it lists no recording</source>
        <translation>não lista nenhum registro</translation>
    </message>
    <message>
        <source>no such file or folder</source>
        <translation>o arquivo ou a pasta não existe</translation>
    </message>
    <message>
        <source>there are several manifests in this folder: name the one to use</source>
        <translation>há vários manifestos nesta pasta: indique qual usar</translation>
    </message>
    <message>
        <source>one recording</source>
        <translation>um registro</translation>
    </message>
    <message>
        <source>it is listed both as &quot;%1&quot; and as &quot;%2&quot;</source>
        <translation>está listado como &quot;%1&quot; e também como &quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1 recordings of %2 name no person, so each counts as its own. If someone has several, the figures are too good: use a manifest with a &quot;subject&quot; column.</source>
        <translation>%1 registros de %2 não indicam a pessoa, por isso cada um conta como uma pessoa distinta. Se alguém tiver vários, as métricas ficam boas demais: use um manifesto com a coluna &quot;subject&quot;.</translation>
    </message>
    <message>
        <source>reviewed recordings</source>
        <translation>registros revisados</translation>
    </message>
    <message>
        <source>reviews</source>
        <translation>revisões</translation>
    </message>
    <message>
        <source>no reviewed recording was found: accept, reject or mark something in one first</source>
        <translation>nenhum registro revisado foi encontrado: primeiro aceite, rejeite ou marque algo em um</translation>
    </message>
    <message>
        <source>A reviewed recording is abnormal when an abnormality was marked or accepted in it, and normal when its review is complete with none.</source>
        <translation>Um registro revisado é anormal quando nele foi marcada ou aceita uma anormalidade, e normal quando sua revisão foi finalizada sem nenhuma.</translation>
    </message>
    <message>
        <source>the model&apos;s scores do not match the cases</source>
        <translation>os escores do modelo não correspondem aos casos</translation>
    </message>
    <message>
        <source>Fold %1 of %2</source>
        <translation>Partição %1 de %2</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Medindo</translation>
    </message>
    <message>
        <source>AUC</source>
        <translation>AUC</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Acurácia</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Especificidade</translation>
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
        <translation>Precisão macro</translation>
    </message>
    <message>
        <source>Macro recall</source>
        <translation>Revocação macro</translation>
    </message>
    <message>
        <source>Test time (s)</source>
        <translation>Tempo de teste (s)</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 a %3)</translation>
    </message>
    <message>
        <source>Reading recording %1 of %2</source>
        <translation>Lendo o registro %1 de %2</translation>
    </message>
    <message>
        <source>no recording can be used; for example %1: %2</source>
        <translation>nenhum registro pode ser usado; por exemplo, %1: %2</translation>
    </message>
    <message>
        <source>no recording can be used</source>
        <translation>nenhum registro pode ser usado</translation>
    </message>
    <message>
        <source>no recording has a class: give the manifest a &quot;label&quot; column, or put the recordings in a folder for each class</source>
        <translation>nenhum registro tem classe: dê ao manifesto uma coluna &quot;label&quot;, ou ponha os registros em uma pasta por classe</translation>
    </message>
    <message>
        <source>it has no label</source>
        <translation>não tem rótulo</translation>
    </message>
    <message>
        <source>the training recordings need signal both in seizures and outside them</source>
        <translation>os registros de treinamento precisam de sinal tanto nas crises quanto fora delas</translation>
    </message>
    <message>
        <source>there is one class only, since no seizure is marked: put NAME_events.tsv with &quot;sz&quot; rows beside the recordings, or mark seizures in a review</source>
        <translation>há uma só classe, pois nenhuma crise está marcada: ponha NOME_events.tsv com linhas &quot;sz&quot; ao lado dos registros, ou marque crises em uma revisão</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>segundos</translation>
    </message>
    <message>
        <source>Share of seizures found</source>
        <translation>Proporção de crises detectadas</translation>
    </message>
    <message>
        <source>Share of seizure-free seconds flagged</source>
        <translation>Proporção de segundos sem crise sinalizados</translation>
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
        <translation>Sensibilidade por evento (SzCORE)</translation>
    </message>
    <message>
        <source>Event precision (SzCORE)</source>
        <translation>Precisão por evento (SzCORE)</translation>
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
        <translation>%1, em &quot;%2&quot;</translation>
    </message>
    <message>
        <source>The detector&apos;s spectral, rhythmicity, evolution and spatial features, or the thesis&apos;s three moments</source>
        <translation>Os atributos espectrais, de ritmicidade, de evolução e espaciais do detector, ou os três momentos da tese</translation>
    </message>
    <message>
        <source>Any classifier, such as knn:k=5, or &quot;constrained&quot; for the detector&apos;s own boosted trees</source>
        <translation>Qualquer classificador, como knn:k=5, ou &quot;constrained&quot; para as árvores com boosting do próprio detector</translation>
    </message>
    <message>
        <source>Transform of the moments</source>
        <translation>Transformação dos momentos</translation>
    </message>
    <message>
        <source>pca rotates them; whitened also scales the components; log takes logarithms before both</source>
        <translation>pca os rotaciona; whitened também normaliza os componentes; log aplica logaritmos antes de ambos</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Limiar</translation>
    </message>
    <message>
        <source>The classifier&apos;s probability that becomes a score of 0.5, from which findings are shown</source>
        <translation>A probabilidade do classificador que vira o escore 0,5, a partir do qual os achados são exibidos</translation>
    </message>
    <message>
        <source>Trees</source>
        <translation>Árvores</translation>
    </message>
    <message>
        <source>Of the constrained classifier</source>
        <translation>Do classificador constrained</translation>
    </message>
    <message>
        <source>Distorted copies</source>
        <translation>Cópias distorcidas</translation>
    </message>
    <message>
        <source>Of each training recording, with another gain, pace, filter and set of channels</source>
        <translation>De cada registro de treinamento, com outro ganho, velocidade, filtro e conjunto de canais</translation>
    </message>
    <message>
        <source>Look-alikes per minute</source>
        <translation>Imitadores por minuto</translation>
    </message>
    <message>
        <source>Synthetic sleep, alpha and artefacts that the detector learns to reject</source>
        <translation>Sono, alfa e artefatos sintéticos que o detector aprende a rejeitar</translation>
    </message>
    <message>
        <source>Feature sets</source>
        <translation>Grupos de atributos</translation>
    </message>
    <message>
        <source>Any of moments, pca, whitened, log and detector</source>
        <translation>Quaisquer de moments, pca, whitened, log e detector</translation>
    </message>
    <message>
        <source>Set apart by spaces</source>
        <translation>Separados por espaços</translation>
    </message>
    <message>
        <source>Seizure detector</source>
        <translation>Detector de crises</translation>
    </message>
    <message>
        <source>Boosted trees on spectral, rhythmicity, evolution and spatial features, smoothed into events.</source>
        <translation>Árvores com boosting sobre atributos espectrais, de ritmicidade, de evolução e espaciais, com suavização em eventos.</translation>
    </message>
    <message>
        <source>Statistical moments (Nascimento 2021)</source>
        <translation>Momentos estatísticos (Nascimento 2021)</translation>
    </message>
    <message>
        <source>The variance, skewness and kurtosis of each second, PCA, and five nearest neighbours.</source>
        <translation>A variância, a assimetria e a curtose de cada segundo, PCA e cinco vizinhos mais próximos.</translation>
    </message>
    <message>
        <source>Findings are suggestions for a clinician. No finding does not mean no seizure.</source>
        <translation>Os achados são sugestões para o médico. Ausência de achados não significa ausência de crises.</translation>
    </message>
    <message>
        <source>Seizures from statistical moments</source>
        <translation>Crises por momentos estatísticos</translation>
    </message>
    <message>
        <source>It classifies each second by its variance, skewness and kurtosis (Nascimento 2021).</source>
        <translation>Classifica cada segundo por sua variância, assimetria e curtose (Nascimento 2021).</translation>
    </message>
    <message>
        <source>Each second was classified alone, with as many seizure-free seconds as ictal ones.</source>
        <translation>Cada segundo foi classificado isoladamente, com tantos segundos sem crise quanto ictais.</translation>
    </message>
    <message>
        <source>It mostly measures amplitude, so sleep, movement and chewing will raise it.</source>
        <translation>Mede sobretudo a amplitude, por isso sono, movimento e mastigação elevam seu escore.</translation>
    </message>
    <message>
        <source>It scores each second by the spectrum, rhythm, evolution and spread of the double banana.</source>
        <translation>Pontua cada segundo pelo espectro, ritmo, evolução e propagação na dupla banana.</translation>
    </message>
    <message>
        <source>Distorted copies of them served as further examples.</source>
        <translation>Cópias distorcidas deles serviram de exemplos adicionais.</translation>
    </message>
    <message>
        <source>It learned to reject slow-wave sleep, spindles, chewing and strong alpha from synthetic examples. A seizure that looks like one of these may be missed.</source>
        <translation>Aprendeu a rejeitar sono de ondas lentas, fusos, mastigação e alfa intenso com exemplos sintéticos. Uma crise parecida com um deles pode passar despercebida.</translation>
    </message>
    <message>
        <source>Learns to find seizures, second by second. It needs recordings whose seizures are marked; everything that is not marked counts as seizure-free.</source>
        <translation>Aprende a encontrar crises, segundo a segundo. Precisa de registros com as crises marcadas; tudo o que não está marcado conta como sem crise.</translation>
    </message>
    <message>
        <source>%1 with people mixed, as in the thesis</source>
        <translation>%1 com pessoas misturadas, como na tese</translation>
    </message>
    <message>
        <source>unknown feature set &quot;%1&quot; (there are: %2)</source>
        <translation>grupo de atributos desconhecido &quot;%1&quot; (existem: %2)</translation>
    </message>
    <message>
        <source>it exists and the simulator did not make it; choose another name</source>
        <translation>já existe e não foi criado pelo simulador; escolha outro nome</translation>
    </message>
    <message>
        <source>a simulated cohort has from 2 to %1 people</source>
        <translation>uma coorte simulada tem de 2 a %1 pessoas</translation>
    </message>
    <message>
        <source>a simulated cohort&apos;s recordings last at least %1 seconds</source>
        <translation>os registros de uma coorte simulada duram pelo menos %1 segundos</translation>
    </message>
    <message>
        <source>Simulating person %1 of %2</source>
        <translation>Simulando a pessoa %1 de %2</translation>
    </message>
    <message>
        <source>the option %1 must be %2, not &quot;%3&quot;</source>
        <translation>a opção %1 deve ser %2, não &quot;%3&quot;</translation>
    </message>
    <message>
        <source>the task %1 has no option &quot;%2&quot;</source>
        <translation>a tarefa %1 não tem a opção &quot;%2&quot;</translation>
    </message>
    <message>
        <source>a list of one value or more</source>
        <translation>uma lista de um ou mais valores</translation>
    </message>
    <message>
        <source>whole numbers or ranges from %1 to %2</source>
        <translation>números inteiros ou faixas de %1 a %2</translation>
    </message>
    <message>
        <source>this recipe is for the task %1, not %2</source>
        <translation>esta receita é para a tarefa %1, não %2</translation>
    </message>
    <message>
        <source>the task %1 has no option &quot;%2&quot; (it has: %3)</source>
        <translation>a tarefa %1 não tem a opção &quot;%2&quot; (tem: %3)</translation>
    </message>
    <message>
        <source>the option %1 must be one of %2, not &quot;%3&quot;</source>
        <translation>a opção %1 deve ser uma dentre %2, não &quot;%3&quot;</translation>
    </message>
    <message>
        <source>give either a number of folds or a test share, not both</source>
        <translation>informe um número de partições ou uma proporção de teste, não ambos</translation>
    </message>
    <message>
        <source>the number of folds must be from 2 to 1000</source>
        <translation>o número de partições deve estar entre 2 e 1000</translation>
    </message>
    <message>
        <source>the test share must lie between 0 and 1</source>
        <translation>a proporção de teste deve estar entre 0 e 1</translation>
    </message>
    <message>
        <source>the number of repeats must be from 1 to 100</source>
        <translation>o número de repetições deve estar entre 1 e 100</translation>
    </message>
    <message>
        <source>the task %1 has no preset &quot;%2&quot; (it has: %3)</source>
        <translation>a tarefa %1 não tem a predefinição &quot;%2&quot; (tem: %3)</translation>
    </message>
    <message>
        <source>The recordings are simulated, so these figures say nothing about patients.</source>
        <translation>Os registros são simulados, por isso estas métricas nada dizem sobre pacientes.</translation>
    </message>
    <message>
        <source>%1; the best row is chosen again in each, by %2 inner folds</source>
        <translation>%1; a melhor linha é escolhida de novo em cada uma, por %2 partições internas</translation>
    </message>
    <message>
        <source>there is nothing to compare</source>
        <translation>não há nada para comparar</translation>
    </message>
    <message>
        <source>%1; and likewise for each other test share</source>
        <translation>%1; e o mesmo para cada uma das outras proporções de teste</translation>
    </message>
    <message>
        <source>There is no nested estimate, because inside a fold: %1.</source>
        <translation>Não há estimativa aninhada, porque, dentro de uma partição: %1.</translation>
    </message>
    <message>
        <source>Part %1 of %2</source>
        <translation>Parte %1 de %2</translation>
    </message>
    <message>
        <source>every row of the sweep failed; the first because: %1</source>
        <translation>todas as linhas da varredura falharam; a primeira, porque: %1</translation>
    </message>
    <message>
        <source>unknown task &quot;%1&quot; (there are: %2)</source>
        <translation>tarefa desconhecida &quot;%1&quot; (existem: %2)</translation>
    </message>
    <message>
        <source>Measured on %1 %2: %3. Brackets give 95 % intervals over people.</source>
        <translation>Medido em %1 %2: %3. Entre parênteses, intervalos de 95 % sobre as pessoas.</translation>
    </message>
    <message>
        <source>Training the model</source>
        <translation>Treinando o modelo</translation>
    </message>
    <message>
        <source>Not validated: nothing is known about how well it works.</source>
        <translation>Não validado: nada se sabe sobre seu desempenho.</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Atividade de base</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Medindo…</translation>
    </message>
    <message>
        <source>Not analysed</source>
        <translation>Não analisado</translation>
    </message>
    <message>
        <source>Because %1.</source>
        <translation>Porque %1.</translation>
    </message>
    <message>
        <source>Suppression ratio %1 %: the time under 10 µV in the double banana, over the whole recording.</source>
        <translation>Taxa de supressão de %1 %: o tempo abaixo de 10 µV na dupla banana, em todo o registro.</translation>
    </message>
    <message>
        <source>Run the model</source>
        <translation>Executar o modelo</translation>
    </message>
    <message>
        <source>Open the Lab</source>
        <translation>Abrir o Laboratório</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Trecho</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Escore</translation>
    </message>
    <message>
        <source>Outcome model</source>
        <translation>Modelo de prognóstico</translation>
    </message>
    <message>
        <source>The installed model cannot be used: %1</source>
        <translation>O modelo instalado não pode ser usado: %1</translation>
    </message>
    <message>
        <source>Looking for a model…</source>
        <translation>Procurando um modelo…</translation>
    </message>
    <message>
        <source>Nasion comes with no coma model. To train one for research, choose the task &quot;Coma outcome&quot; in the Lab, give it your own patients with their outcomes, and install the result.</source>
        <translation>O Nasion não vem com modelo de coma. Para treinar um para pesquisa, escolha a tarefa &quot;Prognóstico do coma&quot; no Laboratório, forneça seus próprios pacientes com os desfechos e instale o resultado.</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Executando…</translation>
    </message>
    <message>
        <source>Not run. It reads nine stretches of 2 s: those that you annotate &quot;stretch&quot;, and clean ones for the rest.</source>
        <translation>Não executado. Lê nove trechos de 2 s: os que você anotar como &quot;trecho&quot; e, para completar, trechos limpos.</translation>
    </message>
    <message>
        <source>Not analysed, because %1.</source>
        <translation>Não analisado, porque %1.</translation>
    </message>
    <message>
        <source>%1 of 9 stretches vote for it. Stretches that you marked: %2.</source>
        <translation>%1 de 9 trechos votam nele. Trechos que você marcou: %2.</translation>
    </message>
    <message>
        <source>For research use only. Never base a decision about care on it.</source>
        <translation>Somente para pesquisa. Nunca baseie nele uma decisão clínica.</translation>
    </message>
    <message>
        <source>Verdict: %1</source>
        <translation>Resultado: %1</translation>
    </message>
    <message>
        <source>Research vote: %1</source>
        <translation>Voto (pesquisa): %1</translation>
    </message>
    <message>
        <source>Share of the power (%)</source>
        <translation>Potência relativa (%)</translation>
    </message>
    <message>
        <source>Standard deviation of that share (%)</source>
        <translation>Desvio padrão da potência relativa (%)</translation>
    </message>
    <message>
        <source>Coherence of left and right (0 to 1)</source>
        <translation>Coerência esquerda-direita (0 a 1)</translation>
    </message>
    <message>
        <source>Quantifier</source>
        <translation>Quantificador</translation>
    </message>
    <message>
        <source>Stretches of 2 s that were averaged: %1. Hz is the median frequency.</source>
        <translation>Trechos de 2 s incluídos na média: %1. Hz é a frequência mediana.</translation>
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
        <translation>Frequência mediana</translation>
    </message>
    <message>
        <source>Quartiles: %1 to %2</source>
        <translation>Quartis: %1 a %2</translation>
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
        <translation>Série</translation>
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
        <translation>uma figura é salva como .png, .svg ou .pdf</translation>
    </message>
    <message>
        <source>Save as %1…</source>
        <translation>Salvar como %1…</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>Copiar a imagem</translation>
    </message>
    <message>
        <source>Save the numbers as CSV…</source>
        <translation>Salvar os números como CSV…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>a table is saved as .csv</source>
        <translation>uma tabela é salva como .csv</translation>
    </message>
    <message>
        <source>Training data</source>
        <translation>Dados de treinamento</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validação</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limitações</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>Créditos</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versão</translation>
    </message>
    <message>
        <source>Model card</source>
        <translation>Ficha do modelo</translation>
    </message>
    <message>
        <source>(hidden)</source>
        <translation>(oculto)</translation>
    </message>
    <message>
        <source>The header&apos;s range: %L1 to %L2 %3</source>
        <translation>Faixa no cabeçalho: %L1 a %L2 %3</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Rótulo</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unid.</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Ruim</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no electrode. Type a name such as C3, a pair such as Fp1-F7, or ECG, EOG or EMG.</source>
        <translation>&quot;%1&quot; não é um eletrodo. Digite um nome como C3, uma derivação como Fp1-F7, ou ECG, EOG ou EMG.</translation>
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
        <translation>Início: %1</translation>
    </message>
    <message>
        <source>Format: %1, records of %2</source>
        <translation>Formato: %1, blocos de %2</translation>
    </message>
    <message>
        <source>Gaps: %1, %2 in all</source>
        <translation>Lacunas: %1, %2 no total</translation>
    </message>
    <message>
        <source>Use the header&apos;s unit</source>
        <translation>Usar a unidade do cabeçalho</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canais</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>Reparos</translation>
    </message>
    <message>
        <source>Double-click an electrode or a unit to correct it. Analyses leave out bad channels.</source>
        <translation>Clique duas vezes em um eletrodo ou unidade para corrigir. As análises excluem os canais ruins.</translation>
    </message>
    <message>
        <source>None were needed.</source>
        <translation>Nenhum foi necessário.</translation>
    </message>
    <message>
        <source>Mark as bad</source>
        <translation>Marcar como ruim</translation>
    </message>
    <message>
        <source>The values are in %1</source>
        <translation>Os valores estão em %1</translation>
    </message>
    <message>
        <source>Back to the file&apos;s settings</source>
        <translation>Voltar aos ajustes do arquivo</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Open a folder…</source>
        <translation>Abrir pasta…</translation>
    </message>
    <message>
        <source>Open recent</source>
        <translation>Abrir recente</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Abrir a demo</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Import annotations…</source>
        <translation>Importar anotações…</translation>
    </message>
    <message>
        <source>Export annotations…</source>
        <translation>Exportar anotações…</translation>
    </message>
    <message>
        <source>Export the recording or a clip…</source>
        <translation>Exportar o registro ou um recorte…</translation>
    </message>
    <message>
        <source>Impression and report…</source>
        <translation>Conclusão e laudo…</translation>
    </message>
    <message>
        <source>Save the report as PDF…</source>
        <translation>Salvar o laudo como PDF…</translation>
    </message>
    <message>
        <source>Save the page as PNG or PDF…</source>
        <translation>Salvar a página como PNG ou PDF…</translation>
    </message>
    <message>
        <source>Print the page…</source>
        <translation>Imprimir a página…</translation>
    </message>
    <message>
        <source>Preferences…</source>
        <translation>Preferências…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Sair</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>Mark as…</source>
        <translation>Marcar como…</translation>
    </message>
    <message>
        <source>Comment on the mark</source>
        <translation>Comentar a marca</translation>
    </message>
    <message>
        <source>Delete the mark</source>
        <translation>Excluir a marca</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>Limpar a seleção</translation>
    </message>
    <message>
        <source>Mark with label %1</source>
        <translation>Marcar com o rótulo %1</translation>
    </message>
    <message>
        <source>Edit the labels…</source>
        <translation>Editar os rótulos…</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisão</translation>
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
        <translation>Laboratório</translation>
    </message>
    <message>
        <source>Worklist</source>
        <translation>Lista de exames</translation>
    </message>
    <message>
        <source>Side panel</source>
        <translation>Painel lateral</translation>
    </message>
    <message>
        <source>Recording details</source>
        <translation>Detalhes do registro</translation>
    </message>
    <message>
        <source>All trends</source>
        <translation>Todas as tendências</translation>
    </message>
    <message>
        <source>Microstate ribbon</source>
        <translation>Faixa de microestados</translation>
    </message>
    <message>
        <source>Voltage map at the cursor</source>
        <translation>Mapa de voltagem no cursor</translation>
    </message>
    <message>
        <source>Clock time</source>
        <translation>Hora do relógio</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Tema escuro</translation>
    </message>
    <message>
        <source>Hide the patient&apos;s identity</source>
        <translation>Ocultar a identidade do paciente</translation>
    </message>
    <message>
        <source>Calibrate the screen…</source>
        <translation>Calibrar a tela…</translation>
    </message>
    <message>
        <source>Larger traces</source>
        <translation>Ampliar o traçado</translation>
    </message>
    <message>
        <source>Smaller traces</source>
        <translation>Reduzir o traçado</translation>
    </message>
    <message>
        <source>Fit the traces</source>
        <translation>Ajustar o traçado</translation>
    </message>
    <message>
        <source>Faster paper</source>
        <translation>Papel mais rápido</translation>
    </message>
    <message>
        <source>Slower paper</source>
        <translation>Papel mais lento</translation>
    </message>
    <message>
        <source>Mains filter on or off</source>
        <translation>Ligar ou desligar o filtro de rede</translation>
    </message>
    <message>
        <source>Standard scales and filters</source>
        <translation>Escalas e filtros padrão</translation>
    </message>
    <message>
        <source>Next montage</source>
        <translation>Próxima montagem</translation>
    </message>
    <message>
        <source>Previous montage</source>
        <translation>Montagem anterior</translation>
    </message>
    <message>
        <source>Edit the montage…</source>
        <translation>Editar a montagem…</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medir</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Próxima página</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Página anterior</translation>
    </message>
    <message>
        <source>One second on</source>
        <translation>Avançar um segundo</translation>
    </message>
    <message>
        <source>One second back</source>
        <translation>Voltar um segundo</translation>
    </message>
    <message>
        <source>Start of the recording</source>
        <translation>Início do registro</translation>
    </message>
    <message>
        <source>End of the recording</source>
        <translation>Fim do registro</translation>
    </message>
    <message>
        <source>Go to time…</source>
        <translation>Ir para o tempo…</translation>
    </message>
    <message>
        <source>Auto-scroll</source>
        <translation>Rolagem automática</translation>
    </message>
    <message>
        <source>Scroll faster</source>
        <translation>Rolar mais rápido</translation>
    </message>
    <message>
        <source>Scroll slower</source>
        <translation>Rolar mais devagar</translation>
    </message>
    <message>
        <source>Next finding</source>
        <translation>Próximo achado</translation>
    </message>
    <message>
        <source>Previous finding</source>
        <translation>Achado anterior</translation>
    </message>
    <message>
        <source>Next unreviewed finding</source>
        <translation>Próximo achado não revisado</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceitar</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rejeitar</translation>
    </message>
    <message>
        <source>Relabel…</source>
        <translation>Reclassificar…</translation>
    </message>
    <message>
        <source>Clear the decision</source>
        <translation>Limpar a decisão</translation>
    </message>
    <message>
        <source>Stop the analysis</source>
        <translation>Parar a análise</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analisar</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Atalhos de teclado</translation>
    </message>
    <message>
        <source>About Nasion</source>
        <translation>Sobre o Nasion</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Traces</source>
        <translation>&amp;Traçado</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Ir</translation>
    </message>
    <message>
        <source>Fi&amp;ndings</source>
        <translation>A&amp;chados</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>it is switched off in the preferences</source>
        <translation>a análise está desativada nas preferências</translation>
    </message>
    <message>
        <source>Synthetic demo</source>
        <translation>Demonstração sintética</translation>
    </message>
    <message>
        <source>This recording</source>
        <translation>Este registro</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Abrir um registro…</translation>
    </message>
    <message>
        <source>What is measured</source>
        <translation>O que é medido</translation>
    </message>
    <message>
        <source>Whole recording</source>
        <translation>Registro inteiro</translation>
    </message>
    <message>
        <source>Current page</source>
        <translation>Página atual</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Seleção</translation>
    </message>
    <message>
        <source>No recording is open</source>
        <translation>Nenhum registro aberto</translation>
    </message>
    <message>
        <source>Reading the recording…</source>
        <translation>Lendo o registro…</translation>
    </message>
    <message>
        <source>Nothing is selected</source>
        <translation>Nada selecionado</translation>
    </message>
    <message>
        <source>Drag across the traces in Review to select a span, or measure the whole recording.</source>
        <translation>Arraste sobre o traçado em Revisão para selecionar um intervalo, ou meça o registro inteiro.</translation>
    </message>
    <message>
        <source>This file holds no signal</source>
        <translation>Este arquivo não contém sinal</translation>
    </message>
    <message>
        <source>Choose recordings</source>
        <translation>Escolher registros</translation>
    </message>
    <message>
        <source>Choose a recording</source>
        <translation>Escolher um registro</translation>
    </message>
    <message>
        <source>Choose a data set</source>
        <translation>Escolher um conjunto de dados</translation>
    </message>
    <message>
        <source>Manifests (*.tsv *.csv *.txt)</source>
        <translation>Manifestos (*.tsv *.csv *.txt)</translation>
    </message>
    <message>
        <source>%1 analysed</source>
        <translation>%1 analisados</translation>
    </message>
    <message>
        <source>%1 left out as artefact</source>
        <translation>%1 excluídos como artefato</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rejeitado</translation>
    </message>
    <message>
        <source>Your work is not saved: %1. It is kept while Nasion stays open, and saved as soon as that is possible.</source>
        <translation>Seu trabalho não está salvo: %1. Ele é mantido enquanto o Nasion estiver aberto, e será salvo assim que possível.</translation>
    </message>
    <message>
        <source>%1. That file is left untouched, and your work is saved apart from it.</source>
        <translation>%1. Esse arquivo fica intacto, e seu trabalho é salvo à parte.</translation>
    </message>
    <message>
        <source>%1. Your work is saved as %2.</source>
        <translation>%1. Seu trabalho está salvo como %2.</translation>
    </message>
    <message>
        <source>add the mark</source>
        <translation>adicionar a marca</translation>
    </message>
    <message>
        <source>delete the mark</source>
        <translation>excluir a marca</translation>
    </message>
    <message>
        <source>delete %1 marks</source>
        <translation>excluir %1 marcas</translation>
    </message>
    <message>
        <source>import annotations</source>
        <translation>importar anotações</translation>
    </message>
    <message>
        <source>clear the decision</source>
        <translation>limpar a decisão</translation>
    </message>
    <message>
        <source>reject</source>
        <translation>rejeitar</translation>
    </message>
    <message>
        <source>accept</source>
        <translation>aceitar</translation>
    </message>
    <message>
        <source>relabel</source>
        <translation>reclassificar</translation>
    </message>
    <message>
        <source>%1 (%2 findings)</source>
        <translation>%1 (%2 achados)</translation>
    </message>
    <message>
        <source>change the channels</source>
        <translation>alterar os canais</translation>
    </message>
    <message>
        <source>write the impression</source>
        <translation>escrever a conclusão</translation>
    </message>
    <message>
        <source>complete the review</source>
        <translation>finalizar a revisão</translation>
    </message>
    <message>
        <source>reopen the review</source>
        <translation>reabrir a revisão</translation>
    </message>
    <message>
        <source>Critical difference: %1 ranks</source>
        <translation>Diferença crítica: %1 postos</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Configuração</translation>
    </message>
    <message>
        <source>Mean rank</source>
        <translation>Posto médio</translation>
    </message>
    <message>
        <source>Critical difference</source>
        <translation>Diferença crítica</translation>
    </message>
    <message>
        <source>%1, rejected</source>
        <translation>%1, rejeitado</translation>
    </message>
    <message>
        <source>None chosen</source>
        <translation>Nenhum escolhido</translation>
    </message>
    <message>
        <source>A folder…</source>
        <translation>Uma pasta…</translation>
    </message>
    <message>
        <source>A manifest…</source>
        <translation>Um manifesto…</translation>
    </message>
    <message>
        <source>The recordings that I have reviewed</source>
        <translation>Os registros que revisei</translation>
    </message>
    <message>
        <source>A simulated cohort</source>
        <translation>Uma coorte simulada</translation>
    </message>
    <message>
        <source>Add another folder…</source>
        <translation>Adicionar outra pasta…</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Escolher</translation>
    </message>
    <message>
        <source>%1 %2 %</source>
        <translation>%1 %2 %</translation>
    </message>
    <message>
        <source>This cannot be used</source>
        <translation>Não é possível usar isto</translation>
    </message>
    <message>
        <source>Looking for recordings…</source>
        <translation>Procurando registros…</translation>
    </message>
    <message>
        <source>Simulating a cohort…</source>
        <translation>Simulando uma coorte…</translation>
    </message>
    <message>
        <source>A folder of recordings</source>
        <translation>Uma pasta de registros</translation>
    </message>
    <message>
        <source>A manifest</source>
        <translation>Um manifesto</translation>
    </message>
    <message>
        <source>Tables (*.tsv *.csv *.txt);;All files (*)</source>
        <translation>Tabelas (*.tsv *.csv *.txt);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Its own split keeps %1 for evaluation.</source>
        <translation>Sua própria divisão reserva %1 para avaliação.</translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation>Ignorados: %1</translation>
    </message>
    <message>
        <source>Events: %1</source>
        <translation>Eventos: %1</translation>
    </message>
    <message>
        <source>Save figures…</source>
        <translation>Salvar métricas…</translation>
    </message>
    <message>
        <source>Save model…</source>
        <translation>Salvar modelo…</translation>
    </message>
    <message>
        <source>Use this model</source>
        <translation>Usar este modelo</translation>
    </message>
    <message>
        <source>Recordings, when held out</source>
        <translation>Registros, quando em teste</translation>
    </message>
    <message>
        <source>ROC curve</source>
        <translation>Curva ROC</translation>
    </message>
    <message>
        <source>Confusion matrix</source>
        <translation>Matriz de confusão</translation>
    </message>
    <message>
        <source>From fold to fold</source>
        <translation>Entre as partições</translation>
    </message>
    <message>
        <source>Figures, with 95 % intervals over people</source>
        <translation>Métricas, com intervalos de 95 % sobre as pessoas</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Métrica</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Até</translation>
    </message>
    <message>
        <source>SD of folds</source>
        <translation>DP (partições)</translation>
    </message>
    <message>
        <source>Value in each fold</source>
        <translation>Valor em cada partição</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Pessoa</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Wrong (%)</source>
        <translation>Erros (%)</translation>
    </message>
    <message>
        <source>Log axes</source>
        <translation>Eixos log</translation>
    </message>
    <message>
        <source>All features, by t-SNE</source>
        <translation>Todos os atributos, por t-SNE</translation>
    </message>
    <message>
        <source>Each feature alone</source>
        <translation>Cada atributo isolado</translation>
    </message>
    <message>
        <source>For each axis whose values are positive</source>
        <translation>Para cada eixo cujos valores são positivos</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Eixo X</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Eixo Y</translation>
    </message>
    <message>
        <source>Click a point to open its recording there.</source>
        <translation>Clique em um ponto para abrir seu registro naquele momento.</translation>
    </message>
    <message>
        <source>Two features</source>
        <translation>Dois atributos</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Atributo</translation>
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
        <translation>&quot;%1&quot; versus o restante, em todos os casos. Os valores de p não são corrigidos, e tratam os casos de uma mesma pessoa como independentes.</translation>
    </message>
    <message>
        <source>Principal component %1</source>
        <translation>Componente principal %1</translation>
    </message>
    <message>
        <source>t-SNE 1 (no unit)</source>
        <translation>t-SNE 1 (sem unidade)</translation>
    </message>
    <message>
        <source>t-SNE 2 (no unit)</source>
        <translation>t-SNE 2 (sem unidade)</translation>
    </message>
    <message>
        <source>Both plots show %1 of %2, drawn at random.</source>
        <translation>Os dois gráficos mostram %1 de %2, por sorteio.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 em %2</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparação</translation>
    </message>
    <message>
        <source>Significance</source>
        <translation>Significância</translation>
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
        <translation>O que foi concluído é mantido, e a mesma execução será retomada desse ponto.</translation>
    </message>
    <message>
        <source>This cannot be run</source>
        <translation>Não é possível executar isto</translation>
    </message>
    <message>
        <source>Try a simulated cohort</source>
        <translation>Testar coorte simulada</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Escolher pasta…</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Processando</translation>
    </message>
    <message>
        <source>You can go on reading recordings meanwhile.</source>
        <translation>Enquanto isso, você pode continuar lendo registros.</translation>
    </message>
    <message>
        <source>Choose a manifest, a folder for each class, a copy of TUAB, NMT, CHB-MIT or a BIDS data set, or the recordings that you have reviewed. With no data at hand, try simulated people.</source>
        <translation>Escolha um manifesto, uma pasta por classe, uma cópia do TUAB, NMT, CHB-MIT ou de um conjunto de dados BIDS, ou os registros que você revisou. Sem dados à mão, experimente pessoas simuladas.</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Pronto</translation>
    </message>
    <message>
        <source>%1 now uses the model &quot;%2&quot;.</source>
        <translation>A análise %1 agora usa o modelo &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Back to the shipped model</source>
        <translation>Voltar ao modelo de fábrica</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Salvar cópia…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>%1 uses the shipped model again.</source>
        <translation>A análise %1 voltou a usar o modelo de fábrica.</translation>
    </message>
    <message>
        <source>%1 now has no model.</source>
        <translation>A análise %1 agora está sem modelo.</translation>
    </message>
    <message>
        <source>Import a model</source>
        <translation>Importar um modelo</translation>
    </message>
    <message>
        <source>Models (*%1);;All files (*)</source>
        <translation>Modelos (*%1);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Remove the model</source>
        <translation>Remover o modelo</translation>
    </message>
    <message>
        <source>Delete &quot;%1&quot; from the library? This cannot be undone.</source>
        <translation>Excluir &quot;%1&quot; da biblioteca? Isso não pode ser desfeito.</translation>
    </message>
    <message>
        <source>The model &quot;%1&quot; was removed.</source>
        <translation>O modelo &quot;%1&quot; foi removido.</translation>
    </message>
    <message>
        <source>no model</source>
        <translation>sem modelo</translation>
    </message>
    <message>
        <source>yours</source>
        <translation>seu</translation>
    </message>
    <message>
        <source>✓ in use</source>
        <translation>✓ em uso</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>danificado</translation>
    </message>
    <message>
        <source>Choose a model to read its card.</source>
        <translation>Escolha um modelo para ler sua ficha.</translation>
    </message>
    <message>
        <source>Use no model</source>
        <translation>Não usar modelo</translation>
    </message>
    <message>
        <source>Mix people, as the theses did</source>
        <translation>Misturar pessoas, como nas teses</translation>
    </message>
    <message>
        <source>The preset&apos;s</source>
        <translation>Da predefinição</translation>
    </message>
    <message>
        <source>Folds</source>
        <translation>Partições</translation>
    </message>
    <message>
        <source>Holdout</source>
        <translation>Holdout</translation>
    </message>
    <message>
        <source>With the preset&apos;s, a data set&apos;s own split is kept.</source>
        <translation>Com a da predefinição, a divisão do próprio conjunto de dados é mantida.</translation>
    </message>
    <message>
        <source>One person may then be in both training and test, which flatters the figures.</source>
        <translation>Uma pessoa pode então estar no treinamento e no teste, o que infla as métricas.</translation>
    </message>
    <message>
        <source>Test share</source>
        <translation>Fração de teste</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Repetições</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>Preset: %1 folds</source>
        <translation>Predef.: %1 partições</translation>
    </message>
    <message>
        <source>Preset: holdout of %1 %</source>
        <translation>Predef.: holdout de %1 %</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − especificidade</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Acaso</translation>
    </message>
    <message>
        <source>Threshold %1</source>
        <translation>Limiar %1</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>indeciso</translation>
    </message>
    <message>
        <source>Share of the true class</source>
        <translation>Proporção da classe real</translation>
    </message>
    <message>
        <source>Decided</source>
        <translation>Predita</translation>
    </message>
    <message>
        <source>True</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>All rows</source>
        <translation>Todas as linhas</translation>
    </message>
    <message>
        <source>Skipped %1: %2</source>
        <translation>Ignorado %1: %2</translation>
    </message>
    <message>
        <source>Notes (%1)…</source>
        <translation>Notas (%1)…</translation>
    </message>
    <message>
        <source>Skipped files (%1)…</source>
        <translation>Ignorados (%1)…</translation>
    </message>
    <message>
        <source>Notes and skipped files</source>
        <translation>Notas e arquivos ignorados</translation>
    </message>
    <message>
        <source>Estimating the time left…</source>
        <translation>Estimando o tempo restante…</translation>
    </message>
    <message>
        <source>About %1 s left</source>
        <translation>Faltam cerca de %1 s</translation>
    </message>
    <message>
        <source>About %1 min left</source>
        <translation>Faltam cerca de %1 min</translation>
    </message>
    <message>
        <source>About %1 left</source>
        <translation>Faltam cerca de %1</translation>
    </message>
    <message>
        <source>Compare many settings</source>
        <translation>Comparar configurações</translation>
    </message>
    <message>
        <source>Validate and train one model</source>
        <translation>Validar e treinar um modelo</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tarefa</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>Conjunto de dados</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Predefinição</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Execução</translation>
    </message>
    <message>
        <source>Validation and options</source>
        <translation>Validação e opções</translation>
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
        <translation>Validar e treinar</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Iniciando</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Melhor</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Pior</translation>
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
        <translation>Diagrama de diferença crítica</translation>
    </message>
    <message>
        <source>Pair by pair</source>
        <translation>Par a par</translation>
    </message>
    <message>
        <source>Folds share training data, so these p-values are somewhat too small. Holm&apos;s corrects Wilcoxon&apos;s for the number of pairs.</source>
        <translation>As partições compartilham dados de treinamento, por isso estes valores de p são um pouco menores do que deveriam. O de Holm corrige o de Wilcoxon pelo número de pares.</translation>
    </message>
    <message>
        <source>%1 differs between them.</source>
        <translation>Há diferença entre elas em %1.</translation>
    </message>
    <message>
        <source>Friedman&apos;s test over %1 folds: χ² %2, p %3.</source>
        <translation>Teste de Friedman em %1 partições: χ² %2, p %3.</translation>
    </message>
    <message>
        <source>Mean ranks, the best on the left. A bar joins those that Nemenyi&apos;s test cannot tell apart.</source>
        <translation>Postos médios, com o melhor à esquerda. Uma barra une os que o teste de Nemenyi não distingue.</translation>
    </message>
    <message>
        <source>The best %1 of %2 are shown.</source>
        <translation>São exibidas as %1 melhores de %2.</translation>
    </message>
    <message>
        <source>Every setting: means over the folds</source>
        <translation>Todas as configurações: médias das partições</translation>
    </message>
    <message>
        <source>Save tables…</source>
        <translation>Salvar tabelas…</translation>
    </message>
    <message>
        <source>Where to put a folder of tables</source>
        <translation>Onde criar a pasta de tabelas</translation>
    </message>
    <message>
        <source>Train this row</source>
        <translation>Treinar esta linha</translation>
    </message>
    <message>
        <source>Mean ROC curves of the selected rows</source>
        <translation>Curvas ROC médias das linhas selecionadas</translation>
    </message>
    <message>
        <source>Confusion matrix of the current row</source>
        <translation>Matriz de confusão da linha atual</translation>
    </message>
    <message>
        <source>%1 %2 nested; %3 for the best of %4</source>
        <translation>%1 %2 na estimativa aninhada; %3 para a melhor de %4</translation>
    </message>
    <message>
        <source>The best of many tries is partly luck. Quote the nested estimate, which chooses again in each fold and tests on people who had no part in the choice.</source>
        <translation>A melhor de muitas tentativas é, em parte, sorte. Cite a estimativa aninhada, que escolhe de novo em cada partição e testa em pessoas que não participaram da escolha.</translation>
    </message>
    <message>
        <source>%1 %2 for the best of %3</source>
        <translation>%1 %2 para a melhor de %3</translation>
    </message>
    <message>
        <source>The best of many tries is partly luck.</source>
        <translation>A melhor de muitas tentativas é, em parte, sorte.</translation>
    </message>
    <message>
        <source>± SD</source>
        <translation>± DP</translation>
    </message>
    <message>
        <source>Why it failed</source>
        <translation>Motivo da falha</translation>
    </message>
    <message>
        <source>These settings were picked from %1 tried on the same people, which flatters the figures.</source>
        <translation>Esta configuração foi escolhida entre %1 testadas nas mesmas pessoas, o que infla as métricas.</translation>
    </message>
    <message>
        <source>The sweep&apos;s nested estimate was: %1 %2.</source>
        <translation>A estimativa aninhada da varredura foi: %1 %2.</translation>
    </message>
    <message>
        <source>The tables are in %1</source>
        <translation>As tabelas estão em %1</translation>
    </message>
    <message>
        <source>%1 recordings</source>
        <translation>%1 registros</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 e %2</translation>
    </message>
    <message>
        <source>a selection and its surroundings</source>
        <translation>uma seleção e seu entorno</translation>
    </message>
    <message>
        <source>selection</source>
        <translation>seleção</translation>
    </message>
    <message>
        <source>Artefact</source>
        <translation>Artefato</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Não atribuído</translation>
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
        <translation>Duração
(ms)</translation>
    </message>
    <message>
        <source>SD
(ms)</source>
        <translation>DP
(ms)</translation>
    </message>
    <message>
        <source>Occurrence
(1/s)</source>
        <translation>Ocorrência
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
        <translation>Duração, média ± DP (ms)</translation>
    </message>
    <message>
        <source>Occurrence (1/s)</source>
        <translation>Ocorrência (1/s)</translation>
    </message>
    <message>
        <source>Observed (%)</source>
        <translation>Observado (%)</translation>
    </message>
    <message>
        <source>Expected from occurrence (%)</source>
        <translation>Esperado pela ocorrência (%)</translation>
    </message>
    <message>
        <source>Observed − expected</source>
        <translation>Observado − esperado</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tempo (s)</translation>
    </message>
    <message>
        <source>GFP (µV)</source>
        <translation>GFP (µV)</translation>
    </message>
    <message>
        <source>higher is better</source>
        <translation>maior é melhor</translation>
    </message>
    <message>
        <source>lower is better</source>
        <translation>menor é melhor</translation>
    </message>
    <message>
        <source>Cross-validation</source>
        <translation>Validação cruzada</translation>
    </message>
    <message>
        <source>%1 electrodes</source>
        <translation>%1 eletrodos</translation>
    </message>
    <message>
        <source>%L1–%L2 Hz</source>
        <translation>%L1–%L2 Hz</translation>
    </message>
    <message>
        <source>above %L1 Hz</source>
        <translation>acima de %L1 Hz</translation>
    </message>
    <message>
        <source>unfiltered</source>
        <translation>sem filtro</translation>
    </message>
    <message>
        <source>smoothed over ±%L1 ms</source>
        <translation>suavizado em ±%L1 ms</translation>
    </message>
    <message>
        <source>runs of at least %L1 ms</source>
        <translation>segmentos de pelo menos %L1 ms</translation>
    </message>
    <message>
        <source>%L1 % unassigned</source>
        <translation>%L1 % sem atribuição</translation>
    </message>
    <message>
        <source>Microstate options</source>
        <translation>Opções de microestados</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Padrão</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Desligado</translation>
    </message>
    <message>
        <source>Filter from</source>
        <translation>Filtrar a partir de</translation>
    </message>
    <message>
        <source>Filter up to</source>
        <translation>Filtrar até</translation>
    </message>
    <message>
        <source>Leave out artefact</source>
        <translation>Excluir artefatos</translation>
    </message>
    <message>
        <source>Least correlation of a sample</source>
        <translation>Correlação mínima de uma amostra</translation>
    </message>
    <message>
        <source>Windowed smoothing, to each side</source>
        <translation>Suavização por janela, de cada lado</translation>
    </message>
    <message>
        <source>Strength of the smoothing</source>
        <translation>Intensidade da suavização</translation>
    </message>
    <message>
        <source>Shortest run</source>
        <translation>Segmento mínimo</translation>
    </message>
    <message>
        <source>Finding the maps…</source>
        <translation>Procurando os mapas…</translation>
    </message>
    <message>
        <source>Microstate: %1
GFP: %2 µV</source>
        <translation>Microestado: %1
GFP: %2 µV</translation>
    </message>
    <message>
        <source>This view finds the few scalp maps that a recording&apos;s field dwells in, and measures them.</source>
        <translation>Esta tela encontra os poucos mapas topográficos em que o campo de um registro permanece, e os mede.</translation>
    </message>
    <message>
        <source>Time course</source>
        <translation>Curso temporal</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estatísticas</translation>
    </message>
    <message>
        <source>Statistics by state</source>
        <translation>Estatísticas por estado</translation>
    </message>
    <message>
        <source>Transitions</source>
        <translation>Transições</translation>
    </message>
    <message>
        <source>Probability of the next state</source>
        <translation>Probabilidade do próximo estado</translation>
    </message>
    <message>
        <source>Number of maps</source>
        <translation>Número de mapas</translation>
    </message>
    <message>
        <source>Criteria against k</source>
        <translation>Critérios em função de k</translation>
    </message>
    <message>
        <source>Maps before and after LVQ</source>
        <translation>Mapas antes e depois do LVQ</translation>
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
        <translation>Explicam %L1 % da variância em %L2 picos. A polaridade não tem significado.</translation>
    </message>
    <message>
        <source>A numbered map matches no free template.</source>
        <translation>Um mapa numerado não corresponde a nenhum mapa canônico livre.</translation>
    </message>
    <message>
        <source>Fitting the maps to every sample…</source>
        <translation>Ajustando os mapas a cada amostra…</translation>
    </message>
    <message>
        <source>Total GEV: %L1 %</source>
        <translation>GEV total: %L1 %</translation>
    </message>
    <message>
        <source>These peaks cannot be clustered over a range of k.</source>
        <translation>Estes picos não podem ser agrupados em uma faixa de k.</translation>
    </message>
    <message>
        <source>Clustering for each k…</source>
        <translation>Agrupando para cada k…</translation>
    </message>
    <message>
        <source>Suggested: k = %1, which ranks best over the five criteria. Click a point to use its k.</source>
        <translation>Sugerido: k = %1, o mais bem colocado nos cinco critérios. Clique em um ponto para usar seu k.</translation>
    </message>
    <message>
        <source>LVQ moves the maps so that they tell classes apart. Choose the classes in the LVQ menu above.</source>
        <translation>O LVQ move os mapas para que distingam as classes. Escolha as classes no menu LVQ acima.</translation>
    </message>
    <message>
        <source>before</source>
        <translation>antes</translation>
    </message>
    <message>
        <source>after: %1</source>
        <translation>depois: %1</translation>
    </message>
    <message>
        <source>Held-out peaks nearest to a map of another class: %L1 % before, %L2 % after epoch %3. They come from the same recordings, so this is no estimate for new people.</source>
        <translation>Picos de teste mais próximos de um mapa de outra classe: %L1 % antes, %L2 % após a época %3. Eles vêm dos mesmos registros, por isso isto não é uma estimativa para novas pessoas.</translation>
    </message>
    <message>
        <source>Clustering method</source>
        <translation>Método de agrupamento</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>Opções…</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Mapas</translation>
    </message>
    <message>
        <source>From this span</source>
        <translation>Deste intervalo</translation>
    </message>
    <message>
        <source>From other recordings…</source>
        <translation>De outros registros…</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Carregar…</translation>
    </message>
    <message>
        <source>Load maps</source>
        <translation>Carregar mapas</translation>
    </message>
    <message>
        <source>Microstate maps (*.json);;All files (*)</source>
        <translation>Mapas de microestados (*.json);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Salvar…</translation>
    </message>
    <message>
        <source>Start from random weights</source>
        <translation>Partir de pesos aleatórios</translation>
    </message>
    <message>
        <source>This span against another recording…</source>
        <translation>Este intervalo versus outro registro…</translation>
    </message>
    <message>
        <source>The selection against its surroundings</source>
        <translation>A seleção versus seu entorno</translation>
    </message>
    <message>
        <source>No tuning</source>
        <translation>Sem ajuste</translation>
    </message>
    <message>
        <source>From a data set&apos;s folder…</source>
        <translation>Da pasta de um conjunto de dados…</translation>
    </message>
    <message>
        <source>From a manifest…</source>
        <translation>De um manifesto…</translation>
    </message>
    <message>
        <source>Global field power by state</source>
        <translation>Potência de campo global por estado</translation>
    </message>
    <message>
        <source>‹ Previous page</source>
        <translation>‹ Página anterior</translation>
    </message>
    <message>
        <source>Next page ›</source>
        <translation>Próxima página ›</translation>
    </message>
    <message>
        <source>Live map</source>
        <translation>Mapa instantâneo</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproduzir</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Nothing was recorded on this page.</source>
        <translation>Nada foi registrado nesta página.</translation>
    </message>
    <message>
        <source>EEG report</source>
        <translation>Laudo de EEG</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Página %1</translation>
    </message>
    <message>
        <source>Automatic analyses</source>
        <translation>Análises automáticas</translation>
    </message>
    <message>
        <source>Not analysed: no analysis was run.</source>
        <translation>Não analisado: nenhuma análise foi executada.</translation>
    </message>
    <message>
        <source>Analysed; no finding at the default sensitivity.</source>
        <translation>Analisado; nenhum achado na sensibilidade padrão.</translation>
    </message>
    <message>
        <source>Measured.</source>
        <translation>Medido.</translation>
    </message>
    <message>
        <source>Models and limits</source>
        <translation>Modelos e limitações</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Versão %1</translation>
    </message>
    <message>
        <source>Also decided on findings of</source>
        <translation>Há também decisões sobre achados de</translation>
    </message>
    <message>
        <source>Nasion is decision support and not a medical device. It can miss abnormalities and raise false ones, and the absence of findings does not make a recording normal. The interpretation is the reviewer&apos;s.</source>
        <translation>O Nasion é um apoio à decisão, e não um dispositivo médico. Pode deixar passar anormalidades e apontar outras falsas, e a ausência de achados não torna um registro normal. A interpretação é de quem revisa.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duração</translation>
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
        <translation>São listadas as primeiras %L1 de %L2; a exportação traz todas.</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marcas</translation>
    </message>
    <message>
        <source>The recording&apos;s own annotations</source>
        <translation>Anotações do próprio registro</translation>
    </message>
    <message>
        <source>Accepted findings</source>
        <translation>Achados aceitos</translation>
    </message>
    <message>
        <source>%1 (raised as %2)</source>
        <translation>%1 (detectado como %2)</translation>
    </message>
    <message>
        <source>No finding has been accepted.</source>
        <translation>Nenhum achado foi aceito.</translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation>Aceito por</translation>
    </message>
    <message>
        <source>A page of trace for each is at the end of this report.</source>
        <translation>Há uma página de traçado para cada um no fim deste laudo.</translation>
    </message>
    <message>
        <source>Pages of trace at the end show %L1 of the %L2: seizures, then the most confident.</source>
        <translation>As páginas de traçado no fim mostram %L1 dos %L2: as crises, depois os de maior confiança.</translation>
    </message>
    <message>
        <source>Findings that were rejected, and are not shown: %L1.</source>
        <translation>Achados rejeitados, que não são exibidos: %L1.</translation>
    </message>
    <message>
        <source>Unreviewed findings</source>
        <translation>Achados não revisados</translation>
    </message>
    <message>
        <source>None, from the analyses that ran.</source>
        <translation>Nenhum, nas análises que foram executadas.</translation>
    </message>
    <message>
        <source>The program&apos;s suggestions alone. Nobody has confirmed them.</source>
        <translation>São apenas sugestões do programa. Ninguém as confirmou.</translation>
    </message>
    <message>
        <source>The sensitivity was set below its default, so fewer findings are listed.</source>
        <translation>A sensibilidade foi ajustada abaixo do padrão, por isso são listados menos achados.</translation>
    </message>
    <message>
        <source>The sensitivity was set above its default, so doubtful findings are listed too.</source>
        <translation>A sensibilidade foi ajustada acima do padrão, por isso são listados também achados duvidosos.</translation>
    </message>
    <message>
        <source>%1: the %L2 most confident of %L3 are listed.</source>
        <translation>%1: são listados os %L2 achados de maior confiança, de %L3.</translation>
    </message>
    <message>
        <source>%1, none of them known as EEG</source>
        <translation>%1, nenhum reconhecido como EEG</translation>
    </message>
    <message>
        <source>%1, of which %2 EEG at %3 Hz</source>
        <translation>%1, dos quais %2 de EEG a %3 Hz</translation>
    </message>
    <message>
        <source>%1 is marked bad and was not analysed.</source>
        <translation>%1 está marcado como ruim e não foi analisado.</translation>
    </message>
    <message>
        <source>%1 is read in %2.</source>
        <translation>%1 é lido em %2.</translation>
    </message>
    <message>
        <source>%1 is taken as no electrode.</source>
        <translation>%1 não é considerado um eletrodo.</translation>
    </message>
    <message>
        <source>%1 is taken as %2.</source>
        <translation>%1 é considerado %2.</translation>
    </message>
    <message>
        <source>This recording is synthetic. It is no patient&apos;s.</source>
        <translation>Este registro é sintético. Não é de nenhum paciente.</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>não informado</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Início</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lacunas</translation>
    </message>
    <message>
        <source>%1, %2 in all</source>
        <translation>%1, %2 no total</translation>
    </message>
    <message>
        <source>Corrected by hand</source>
        <translation>Corrigido à mão</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>Repaired on reading</source>
        <translation>Reparado na leitura</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Tempos</translation>
    </message>
    <message>
        <source>by the clock</source>
        <translation>pela hora do relógio</translation>
    </message>
    <message>
        <source>from the first sample</source>
        <translation>a partir da primeira amostra</translation>
    </message>
    <message>
        <source>Report made</source>
        <translation>Laudo emitido</translation>
    </message>
    <message>
        <source>Impression</source>
        <translation>Conclusão</translation>
    </message>
    <message>
        <source>No impression has been written.</source>
        <translation>Nenhuma conclusão foi escrita.</translation>
    </message>
    <message>
        <source>Draft: the review has not been marked complete.</source>
        <translation>Rascunho: a revisão não foi marcada como finalizada.</translation>
    </message>
    <message>
        <source>Review completed by %1, %2.</source>
        <translation>Revisão finalizada por %1, %2.</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>aceito</translation>
    </message>
    <message>
        <source>Accepted by %1</source>
        <translation>Aceito por %1</translation>
    </message>
    <message>
        <source>Gain reduced: %1</source>
        <translation>Ganho reduzido: %1</translation>
    </message>
    <message>
        <source>SYNTHETIC: not a patient</source>
        <translation>SINTÉTICO: não é um paciente</translation>
    </message>
    <message>
        <source>Nasion is decision support and not a medical device. Its findings are suggestions for a clinician.</source>
        <translation>O Nasion é um apoio à decisão, e não um dispositivo médico. Seus achados são sugestões para o médico.</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Salvar como</translation>
    </message>
    <message>
        <source>The recording&apos;s annotations are still being read. Try again in a moment.</source>
        <translation>As anotações do registro ainda estão sendo lidas. Tente de novo em instantes.</translation>
    </message>
    <message>
        <source>Import annotations</source>
        <translation>Importar anotações</translation>
    </message>
    <message>
        <source>Annotations (*.tsv *.csv *.txt *.csv_bi *.tse *.tse_bi *.seizures *.edf *.nasion-review*);;All files (*)</source>
        <translation>Anotações (*.tsv *.csv *.txt *.csv_bi *.tse *.tse_bi *.seizures *.edf *.nasion-review*);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Marks added: %L1. Already there: %L2.</source>
        <translation>Marcas adicionadas: %L1. Já existentes: %L2.</translation>
    </message>
    <message>
        <source>Elapsed time</source>
        <translation>Tempo decorrido</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Salvo: %1.</translation>
    </message>
    <message>
        <source>EDF+ or BDF+ (*.edf *.bdf)</source>
        <translation>EDF+ ou BDF+ (*.edf *.bdf)</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>The review is complete</source>
        <translation>A revisão está finalizada</translation>
    </message>
    <message>
        <source>Impression and report</source>
        <translation>Conclusão e laudo</translation>
    </message>
    <message>
        <source>Reviewer</source>
        <translation>Revisor</translation>
    </message>
    <message>
        <source>Your impression, as the report will have it</source>
        <translation>Sua conclusão, como constará no laudo</translation>
    </message>
    <message>
        <source>Findings accepted: %L1  ·  rejected: %L2  ·  unreviewed: %L3  ·  Marks: %L4</source>
        <translation>Achados aceitos: %L1  ·  rejeitados: %L2  ·  não revisados: %L3  ·  Marcas: %L4</translation>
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
        <translation>A anonimização remove nomes, códigos, datas e comentários. Uma anotação que não seja feita de termos clínicos comuns vira &quot;note&quot;.</translation>
    </message>
    <message>
        <source>Export annotations</source>
        <translation>Exportar anotações</translation>
    </message>
    <message>
        <source>The marks and the accepted findings.</source>
        <translation>As marcas e os achados aceitos.</translation>
    </message>
    <message>
        <source>BIDS events (TSV)</source>
        <translation>Eventos BIDS (TSV)</translation>
    </message>
    <message>
        <source>SzCORE, seizures only (TSV)</source>
        <translation>SzCORE, só crises (TSV)</translation>
    </message>
    <message>
        <source>Spreadsheet (CSV)</source>
        <translation>Planilha (CSV)</translation>
    </message>
    <message>
        <source>MNE annotations (text)</source>
        <translation>Anotações do MNE (texto)</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Include the file&apos;s own annotations (%L1)</source>
        <translation>Incluir as anotações do próprio arquivo (%L1)</translation>
    </message>
    <message>
        <source>Export the recording</source>
        <translation>Exportar o registro</translation>
    </message>
    <message>
        <source>An unfiltered copy with the file&apos;s annotations, the marks and the accepted findings.</source>
        <translation>Uma cópia sem filtros, com as anotações do arquivo, as marcas e os achados aceitos.</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>O registro inteiro</translation>
    </message>
    <message>
        <source>This page</source>
        <translation>Esta página</translation>
    </message>
    <message>
        <source>The current finding, with 30 s on each side</source>
        <translation>O achado atual, com 30 s de cada lado</translation>
    </message>
    <message>
        <source>The selection</source>
        <translation>A seleção</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>From (elapsed)</source>
        <translation>De (decorrido)</translation>
    </message>
    <message>
        <source>To (elapsed)</source>
        <translation>Até (decorrido)</translation>
    </message>
    <message>
        <source>Relabel (L)</source>
        <translation>Rotular (L)</translation>
    </message>
    <message>
        <source>Clear (U)</source>
        <translation>Limpar (U)</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 por %2</translation>
    </message>
    <message>
        <source>Findings are suggestions, and their absence does not make a recording normal.</source>
        <translation>Os achados são sugestões, e sua ausência não torna um registro normal.</translation>
    </message>
    <message>
        <source>Findings are suggestions. Press N for the next one, then A to accept or R to reject it.</source>
        <translation>Os achados são sugestões. Tecle N para ir ao próximo, depois A para aceitar ou R para rejeitar.</translation>
    </message>
    <message>
        <source>%1, confidence %L2</source>
        <translation>%1, confiança %L2</translation>
    </message>
    <message>
        <source>Accept (A)</source>
        <translation>Aceitar (A)</translation>
    </message>
    <message>
        <source>Reject (R)</source>
        <translation>Rejeitar (R)</translation>
    </message>
    <message>
        <source>The present analyses do not list these at this sensitivity. They stay accepted, in exports and in the report.</source>
        <translation>As análises atuais não os listam nesta sensibilidade. Eles continuam aceitos, nas exportações e no laudo.</translation>
    </message>
    <message>
        <source>%L1 of %L2 reviewed</source>
        <translation>%L1 de %L2 revisados</translation>
    </message>
    <message>
        <source>Accept %L1 unreviewed</source>
        <translation>Aceitar %L1 pendentes</translation>
    </message>
    <message>
        <source>Reject %L1</source>
        <translation>Rejeitar %L1</translation>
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
        <translation>ANÁLISES</translation>
    </message>
    <message>
        <source>Stopped before the end, so findings may be missing.</source>
        <translation>Interrompida antes do fim; podem faltar achados.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analisando…</translation>
    </message>
    <message>
        <source>%L1 findings</source>
        <translation>%L1 achados</translation>
    </message>
    <message>
        <source>Analysed; nothing at this sensitivity</source>
        <translation>Analisado; nada nesta sensibilidade</translation>
    </message>
    <message>
        <source>Analysed; nothing found</source>
        <translation>Analisado; nada encontrado</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rejeitado</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Aceito</translation>
    </message>
    <message>
        <source>Relabelled as %1</source>
        <translation>Reclassificado como %1</translation>
    </message>
    <message>
        <source>Accepted, not listed now</source>
        <translation>Aceitos, fora da lista atual</translation>
    </message>
    <message>
        <source>Share of the findings that is reviewed</source>
        <translation>Proporção de achados revisados</translation>
    </message>
    <message>
        <source>To the left, only the surest findings; to the right, doubtful ones too. The middle is each model&apos;s own threshold.</source>
        <translation>À esquerda, só os achados mais seguros; à direita, também os duvidosos. O meio é o limiar de cada modelo.</translation>
    </message>
    <message>
        <source>Artefacts</source>
        <translation>Artefatos</translation>
    </message>
    <message>
        <source>Only partly analysed</source>
        <translation>Analisado só em parte</translation>
    </message>
    <message>
        <source>No findings to review</source>
        <translation>Nenhum achado a revisar</translation>
    </message>
    <message>
        <source>Choose a finding first: press N for the next one.</source>
        <translation>Escolha primeiro um achado: tecle N para ir ao próximo.</translation>
    </message>
    <message>
        <source>Every listed finding is reviewed. Ctrl+Shift+R opens the impression and the report.</source>
        <translation>Todos os achados listados foram revisados. Ctrl+Shift+R abre a conclusão e o laudo.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Achados</translation>
    </message>
    <message>
        <source>&amp;Other…</source>
        <translation>&amp;Outro…</translation>
    </message>
    <message>
        <source>New label</source>
        <translation>Novo rótulo</translation>
    </message>
    <message>
        <source>Label:</source>
        <translation>Rótulo:</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Rótulos</translation>
    </message>
    <message>
        <source>One label on each line. The first ten have the keys 1 to 9 and 0. Marks that exist keep their labels.</source>
        <translation>Um rótulo por linha. Os dez primeiros têm as teclas 1 a 9 e 0. As marcas existentes mantêm seus rótulos.</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Desfazer: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>Refazer: %1</translation>
    </message>
    <message>
        <source>First drag or click on the traces, to say where the mark goes.</source>
        <translation>Primeiro arraste ou clique no traçado, para indicar onde fica a marca.</translation>
    </message>
    <message>
        <source>%1 is bad</source>
        <translation>%1 está ruim</translation>
    </message>
    <message>
        <source>Relabel</source>
        <translation>Reclassificar</translation>
    </message>
    <message>
        <source>Mark the selection</source>
        <translation>Marcar a seleção</translation>
    </message>
    <message>
        <source>Mark this instant</source>
        <translation>Marcar este instante</translation>
    </message>
    <message>
        <source>Bad channels</source>
        <translation>Canais ruins</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentário</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>%L1 selected. A number key relabels them, and Del deletes them.</source>
        <translation>%L1 selecionadas. Uma tecla numérica as reclassifica, e Del as exclui.</translation>
    </message>
    <message>
        <source>Drag on the traces and press a number key, or K, to add a mark.</source>
        <translation>Arraste no traçado e tecle um número, ou K, para adicionar uma marca.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Give seconds, or hh:mm:ss.</source>
        <translation>&quot;%1&quot; não é um tempo válido. Informe segundos, ou hh:mm:ss.</translation>
    </message>
    <message>
        <source>edit the mark</source>
        <translation>editar a marca</translation>
    </message>
    <message>
        <source>From the recording&apos;s own file</source>
        <translation>Do próprio arquivo do registro</translation>
    </message>
    <message>
        <source>Changed by %1, %2</source>
        <translation>Alterada por %1, %2</translation>
    </message>
    <message>
        <source>file</source>
        <translation>arquivo</translation>
    </message>
    <message>
        <source>Drag on the traces (with Shift for chosen channels), then press a number key, or K for all labels.</source>
        <translation>Arraste no traçado (com Shift para escolher canais) e tecle um número, ou K para ver todos os rótulos.</translation>
    </message>
    <message>
        <source>move the mark</source>
        <translation>mover a marca</translation>
    </message>
    <message>
        <source>resize the mark</source>
        <translation>redimensionar a marca</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search the marks</source>
        <translation>Buscar nas marcas</translation>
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
        <translation>Só marcas</translation>
    </message>
    <message>
        <source>The file&apos;s own</source>
        <translation>Do arquivo</translation>
    </message>
    <message>
        <source>No marks</source>
        <translation>Sem marcas</translation>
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
        <translation>Laudo…</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Salvando…</translation>
    </message>
    <message>
        <source>⚠ Not saved</source>
        <translation>⚠ Não salvo</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Salvo</translation>
    </message>
    <message>
        <source>Your work is not saved</source>
        <translation>Seu trabalho não está salvo</translation>
    </message>
    <message>
        <source>Some marks or decisions could not be written to disk. Make room and retry, or cancel and export the annotations to another disk.</source>
        <translation>Não foi possível gravar no disco algumas marcas ou decisões. Libere espaço e tente de novo, ou cancele e exporte as anotações para outro disco.</translation>
    </message>
    <message>
        <source>Frequency bands</source>
        <translation>Bandas de frequência</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>From (Hz)</source>
        <translation>De (Hz)</translation>
    </message>
    <message>
        <source>Below (Hz)</source>
        <translation>Abaixo de (Hz)</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Band %1</source>
        <translation>Banda %1</translation>
    </message>
    <message>
        <source>Not possible: %1.</source>
        <translation>Não é possível: %1.</translation>
    </message>
    <message>
        <source>Spectra side by side</source>
        <translation>Espectros lado a lado</translation>
    </message>
    <message>
        <source>How channels are grouped</source>
        <translation>Como os canais são agrupados</translation>
    </message>
    <message>
        <source>By region</source>
        <translation>Por região</translation>
    </message>
    <message>
        <source>By chain of the double banana</source>
        <translation>Por cadeia da dupla banana</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Região</translation>
    </message>
    <message>
        <source>Bands side by side</source>
        <translation>Bandas lado a lado</translation>
    </message>
    <message>
        <source>Maps side by side</source>
        <translation>Mapas lado a lado</translation>
    </message>
    <message>
        <source>Use the Compare menu to put another span, a recording or a data set&apos;s classes beside this one.</source>
        <translation>Use o menu Comparar para pôr ao lado deste outro intervalo, um registro ou as classes de um conjunto de dados.</translation>
    </message>
    <message>
        <source>These were measured in different montages, so compare them by chain only.</source>
        <translation>Foram medidos em montagens diferentes; compare-os apenas por cadeia.</translation>
    </message>
    <message>
        <source>These channels cannot be grouped this way.</source>
        <translation>Estes canais não podem ser agrupados dessa forma.</translation>
    </message>
    <message>
        <source>Relative power</source>
        <translation>Potência relativa</translation>
    </message>
    <message>
        <source>Absolute power</source>
        <translation>Potência absoluta</translation>
    </message>
    <message>
        <source>Mean amplitude</source>
        <translation>Amplitude média</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequência (Hz)</translation>
    </message>
    <message>
        <source>Power (µV²/Hz)</source>
        <translation>Potência (µV²/Hz)</translation>
    </message>
    <message>
        <source>%1  %L2–%L3 Hz</source>
        <translation>%1  %L2–%L3 Hz</translation>
    </message>
    <message>
        <source>Scalp maps need at least 6 electrodes against their average. Bipolar channels cannot give them.</source>
        <translation>Os mapas topográficos precisam de pelo menos 6 eletrodos contra sua média. Não podem ser obtidos de canais bipolares.</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>(R − L) / (R + L)</source>
        <translation>(D − E) / (D + E)</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Coerência</translation>
    </message>
    <message>
        <source>no clear peak</source>
        <translation>sem pico nítido</translation>
    </message>
    <message>
        <source>%L1 Hz</source>
        <translation>%L1 Hz</translation>
    </message>
    <message>
        <source>Posterior dominant frequency: not measured, for lack of posterior channels</source>
        <translation>Frequência dominante posterior: não medida, por falta de canais posteriores</translation>
    </message>
    <message>
        <source>Posterior dominant frequency: %1 (left %2, right %3)</source>
        <translation>Frequência dominante posterior: %1 (esquerda %2, direita %3)</translation>
    </message>
    <message>
        <source>Spectrum by region</source>
        <translation>Espectro por região</translation>
    </message>
    <message>
        <source>Bands by region</source>
        <translation>Bandas por região</translation>
    </message>
    <message>
        <source>%1 over the scalp</source>
        <translation>%1: topografia</translation>
    </message>
    <message>
        <source>Bands by channel</source>
        <translation>Bandas por canal</translation>
    </message>
    <message>
        <source>Choose one or more channels, here or in the spectrum.</source>
        <translation>Escolha um ou mais canais, aqui ou no espectro.</translation>
    </message>
    <message>
        <source>Spectrum by channel</source>
        <translation>Espectro por canal</translation>
    </message>
    <message>
        <source>Bands of the chosen channels</source>
        <translation>Bandas dos canais escolhidos</translation>
    </message>
    <message>
        <source>Asymmetry of power</source>
        <translation>Assimetria de potência</translation>
    </message>
    <message>
        <source>(R − L) / (R + L): below zero, the left side has more.</source>
        <translation>(D − E) / (D + E): abaixo de zero, o lado esquerdo tem mais.</translation>
    </message>
    <message>
        <source>Left against right</source>
        <translation>Esquerda versus direita</translation>
    </message>
    <message>
        <source>Coherence between homologous channels</source>
        <translation>Coerência entre canais homólogos</translation>
    </message>
    <message>
        <source>Coherence by band</source>
        <translation>Coerência por banda</translation>
    </message>
    <message>
        <source>No channel has a partner on the other side.</source>
        <translation>Nenhum canal tem homólogo do outro lado.</translation>
    </message>
    <message>
        <source>Coherence needs a longer span: with so few windows, even noise looks coherent.</source>
        <translation>A coerência precisa de um intervalo maior: com tão poucas janelas, até o ruído parece coerente.</translation>
    </message>
    <message>
        <source>This view shows a recording&apos;s spectra, band powers and their scalp maps.</source>
        <translation>Esta tela mostra os espectros de um registro, as potências de banda e seus mapas topográficos.</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Visão geral</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>Esquerda e direita</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>No tempo</translation>
    </message>
    <message>
        <source>Not compared: %1</source>
        <translation>Não comparado: %1</translation>
    </message>
    <message>
        <source>Automatic montage</source>
        <translation>Montagem automática</translation>
    </message>
    <message>
        <source>Montage</source>
        <translation>Montagem</translation>
    </message>
    <message>
        <source>Welch&apos;s window: a longer one tells frequencies apart better</source>
        <translation>Janela de Welch: uma mais longa separa melhor as frequências</translation>
    </message>
    <message>
        <source>%1 s windows</source>
        <translation>Janelas de %1 s</translation>
    </message>
    <message>
        <source>What bars, maps and tables show</source>
        <translation>O que as barras, os mapas e as tabelas mostram</translation>
    </message>
    <message>
        <source>Bands…</source>
        <translation>Bandas…</translation>
    </message>
    <message>
        <source>Keep this span, then choose another</source>
        <translation>Manter este intervalo e escolher outro</translation>
    </message>
    <message>
        <source>With another recording…</source>
        <translation>Com outro registro…</translation>
    </message>
    <message>
        <source>Class means of a data set&apos;s folder…</source>
        <translation>Médias por classe da pasta de um conjunto de dados…</translation>
    </message>
    <message>
        <source>Class means of a manifest…</source>
        <translation>Médias por classe de um manifesto…</translation>
    </message>
    <message>
        <source>Include the current span</source>
        <translation>Incluir o intervalo atual</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>Parar de comparar</translation>
    </message>
    <message>
        <source>Measuring the spectra…</source>
        <translation>Medindo os espectros…</translation>
    </message>
    <message>
        <source>%1 (n = %2)</source>
        <translation>%1 (n = %2)</translation>
    </message>
    <message>
        <source>no label</source>
        <translation>sem rótulo</translation>
    </message>
    <message>
        <source>dB re 1 µV²/Hz</source>
        <translation>dB ref. 1 µV²/Hz</translation>
    </message>
    <message>
        <source>Filtered</source>
        <translation>Filtrado</translation>
    </message>
    <message>
        <source>Unfiltered</source>
        <translation>Sem filtro</translation>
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
        <translation>Os filtros do traçado estão desligados.</translation>
    </message>
    <message>
        <source>With the filters of the traces: %1.</source>
        <translation>Com os filtros do traçado: %1.</translation>
    </message>
    <message>
        <source>Filtered and unfiltered spectrum</source>
        <translation>Espectro com e sem filtros</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>Artefact is not left out here. A click goes to the traces.</source>
        <translation>Aqui os artefatos não são excluídos. Um clique leva ao traçado.</translation>
    </message>
    <message>
        <source>Filtered and unfiltered signal</source>
        <translation>Sinal com e sem filtros</translation>
    </message>
    <message>
        <source>Voltage at %1</source>
        <translation>Voltagem em %1</translation>
    </message>
    <message>
        <source>No map, because %1.</source>
        <translation>Sem mapa, porque %1.</translation>
    </message>
    <message>
        <source>Nothing was recorded at this time.</source>
        <translation>Nada foi registrado neste instante.</translation>
    </message>
    <message>
        <source>%1 ms  ·  %2 Hz  ·  Δ %3 %5  ·  peak to peak %4 %5</source>
        <translation>%1 ms  ·  %2 Hz  ·  Δ %3 %5  ·  pico a pico %4 %5</translation>
    </message>
    <message>
        <source>%1 (mine)</source>
        <translation>%1 (minha)</translation>
    </message>
    <message>
        <source>Edit the montage</source>
        <translation>Editar a montagem</translation>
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
        <translation>Nova cadeia</translation>
    </message>
    <message>
        <source>In this recording</source>
        <translation>Neste registro</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Nova linha</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descer</translation>
    </message>
    <message>
        <source>Remove all</source>
        <translation>Remover todas</translation>
    </message>
    <message>
        <source>Input 2 is an electrode, Avg (average) or Lap (Laplacian). Leave it empty to show a channel as it was recorded.</source>
        <translation>A entrada 2 é um eletrodo, Avg (média) ou Lap (laplaciano). Deixe-a vazia para exibir um canal como foi registrado.</translation>
    </message>
    <message>
        <source>%1 µV/mm</source>
        <translation>%1 µV/mm</translation>
    </message>
    <message>
        <source>unit unknown</source>
        <translation>unid. desconhecida</translation>
    </message>
    <message>
        <source>gap</source>
        <translation>lacuna</translation>
    </message>
    <message>
        <source>marked bad</source>
        <translation>marcado como ruim</translation>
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
        <translation>Sem BF</translation>
    </message>
    <message>
        <source>HF off</source>
        <translation>Sem AF</translation>
    </message>
    <message>
        <source>Notch off</source>
        <translation>Sem notch</translation>
    </message>
    <message>
        <source>The page could not be printed.</source>
        <translation>Não foi possível imprimir a página.</translation>
    </message>
    <message>
        <source>this is the recording itself, which is never overwritten</source>
        <translation>este é o próprio registro, que nunca é sobrescrito</translation>
    </message>
    <message>
        <source>Calibrate the screen</source>
        <translation>Calibrar a tela</translation>
    </message>
    <message>
        <source>Length of the bar</source>
        <translation>Comprimento da barra</translation>
    </message>
    <message>
        <source>Hold a ruler to the screen, and move the slider until the bar is 100 mm long.</source>
        <translation>Encoste uma régua na tela e mova o controle até a barra medir 100 mm.</translation>
    </message>
    <message>
        <source>Paper speed</source>
        <translation>Velocidade do papel</translation>
    </message>
    <message>
        <source>Low-frequency filter</source>
        <translation>Filtro de baixa frequência</translation>
    </message>
    <message>
        <source>High-frequency filter</source>
        <translation>Filtro de alta frequência</translation>
    </message>
    <message>
        <source>Mains filter</source>
        <translation>Filtro de rede</translation>
    </message>
    <message>
        <source>Delete this montage for good?</source>
        <translation>Excluir esta montagem definitivamente?</translation>
    </message>
    <message>
        <source>Auto-scroll runs at %L1 × real time.</source>
        <translation>A rolagem automática corre a %L1 × o tempo real.</translation>
    </message>
    <message>
        <source>Go to time</source>
        <translation>Ir para o tempo</translation>
    </message>
    <message>
        <source>Clock time (hh:mm or hh:mm:ss)</source>
        <translation>Hora do relógio (hh:mm ou hh:mm:ss)</translation>
    </message>
    <message>
        <source>Elapsed time (hh:mm:ss, mm:ss or seconds)</source>
        <translation>Tempo decorrido (hh:mm:ss, mm:ss ou segundos)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no time in this recording, which runs from %2 to %3.</source>
        <translation>&quot;%1&quot; não é um tempo deste registro, que vai de %2 a %3.</translation>
    </message>
    <message>
        <source>Traces overlap: show at %L1 µV/mm (F)</source>
        <translation>Sobreposição: exibir a %L1 µV/mm (F)</translation>
    </message>
    <message>
        <source>There is no page to save or print.</source>
        <translation>Não há página para salvar ou imprimir.</translation>
    </message>
    <message>
        <source>The page was saved as %1.</source>
        <translation>A página foi salva como %1.</translation>
    </message>
    <message>
        <source>Save the page</source>
        <translation>Salvar a página</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>Imagem PNG (*.png)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
        <source>EEG traces</source>
        <translation>Traçado de EEG</translation>
    </message>
    <message>
        <source>This page cannot be read.</source>
        <translation>Não é possível ler esta página.</translation>
    </message>
    <message>
        <source>Overview of the whole recording</source>
        <translation>Visão geral do registro inteiro</translation>
    </message>
    <message>
        <source>Right-click to choose the trends; T shows them all.</source>
        <translation>Clique com o botão direito para escolher as tendências; T mostra todas.</translation>
    </message>
    <message>
        <source>not analysed</source>
        <translation>não analisado</translation>
    </message>
    <message>
        <source>0–25 Hz</source>
        <translation>0–25 Hz</translation>
    </message>
    <message>
        <source>strongest at %L1 Hz, %2 dB re 1 µV²/Hz (dark is %3 dB, white is %4 dB)</source>
        <translation>máximo em %L1 Hz, %2 dB ref. 1 µV²/Hz (escuro é %3 dB, branco é %4 dB)</translation>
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
        <translation>D↑ E↓ ±60 %</translation>
    </message>
    <message>
        <source>%1, right minus left</source>
        <translation>%1, direita menos esquerda</translation>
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
        <translation>esquerda %1, direita %2</translation>
    </message>
    <message>
        <source>%1 of the channels</source>
        <translation>%1 dos canais</translation>
    </message>
    <message>
        <source>Abnormal</source>
        <translation>Anormal</translation>
    </message>
    <message>
        <source>Power, left</source>
        <translation>Potência esq.</translation>
    </message>
    <message>
        <source>Power, right</source>
        <translation>Potência dir.</translation>
    </message>
    <message>
        <source>aEEG, left</source>
        <translation>aEEG esq.</translation>
    </message>
    <message>
        <source>aEEG, right</source>
        <translation>aEEG dir.</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Sinal plano</translation>
    </message>
    <message>
        <source>Saturated</source>
        <translation>Saturação</translation>
    </message>
    <message>
        <source>Mains</source>
        <translation>Rede elétrica</translation>
    </message>
    <message>
        <source>Not analysed, because %1</source>
        <translation>Não analisado, porque %1</translation>
    </message>
    <message>
        <source>Progress of the analysis</source>
        <translation>Progresso da análise</translation>
    </message>
    <message>
        <source>Analysing %1 %</source>
        <translation>Analisando %1 %</translation>
    </message>
    <message>
        <source>Reading gaps and annotations…</source>
        <translation>Lendo lacunas e anotações…</translation>
    </message>
    <message>
        <source>⚠ Analysis stopped at %1 %</source>
        <translation>⚠ Análise parada em %1 %</translation>
    </message>
    <message>
        <source>⚠ Not analysed</source>
        <translation>⚠ Não analisado</translation>
    </message>
    <message>
        <source>⚠ %1 of %2 analyses did not run</source>
        <translation>⚠ %1 de %2 análises sem executar</translation>
    </message>
    <message>
        <source>Analysis complete</source>
        <translation>Análise concluída</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Abrir um registro</translation>
    </message>
    <message>
        <source>EEG recordings (*.edf *.EDF *.bdf *.BDF *.rec *.REC);;All files (*)</source>
        <translation>Registros de EEG (*.edf *.EDF *.bdf *.BDF *.rec *.REC);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Open a folder of recordings</source>
        <translation>Abrir uma pasta de registros</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Limpar a lista</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Mouse</translation>
    </message>
    <message>
        <source>Set the cursor</source>
        <translation>Posicionar o cursor</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clique</translation>
    </message>
    <message>
        <source>Select a span</source>
        <translation>Selecionar um intervalo</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Arrastar</translation>
    </message>
    <message>
        <source>Select on some channels</source>
        <translation>Selecionar em alguns canais</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+arrastar</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+arrastar</translation>
    </message>
    <message>
        <source>Move in time</source>
        <translation>Mover-se no tempo</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Roda</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+roda</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Shift+roda</translation>
    </message>
    <message>
        <source>Scroll through many channels</source>
        <translation>Rolar por muitos canais</translation>
    </message>
    <message>
        <source>Alt+wheel</source>
        <translation>Alt+roda</translation>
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
        <translation>Licenças e créditos</translation>
    </message>
    <message>
        <source>Nasion is for reviewing EEG, for teaching and for research. Its findings are suggestions for a clinician, and it is not a medical device. Each model&apos;s card says what it learned from. It makes no network connection.</source>
        <translation>O Nasion serve para revisão de EEG, ensino e pesquisa. Seus achados são sugestões para o médico, e ele não é um dispositivo médico. A ficha de cada modelo diz com que dados ele aprendeu. O programa não faz nenhuma conexão de rede.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Preferências</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Aparência</translation>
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
        <translation>Escuro</translation>
    </message>
    <message>
        <source>Language (after a restart)</source>
        <translation>Idioma (após reiniciar)</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>O do sistema</translation>
    </message>
    <message>
        <source>True millimetres</source>
        <translation>Milímetros reais</translation>
    </message>
    <message>
        <source>Teaching</source>
        <translation>Ensino</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Leitura</translation>
    </message>
    <message>
        <source>Reviewer&apos;s name</source>
        <translation>Nome do revisor</translation>
    </message>
    <message>
        <source>Electrode names</source>
        <translation>Nomes dos eletrodos</translation>
    </message>
    <message>
        <source>Mains frequency</source>
        <translation>Frequência da rede</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Análise</translation>
    </message>
    <message>
        <source>Run on opening</source>
        <translation>Executar ao abrir</translation>
    </message>
    <message>
        <source>Cache of results</source>
        <translation>Cache de resultados</translation>
    </message>
    <message>
        <source>Empty it (%L1 MB in use)</source>
        <translation>Esvaziar (%L1 MB em uso)</translation>
    </message>
    <message>
        <source>start unknown</source>
        <translation>início desconhecido</translation>
    </message>
    <message>
        <source>Identity hidden</source>
        <translation>Identidade oculta</translation>
    </message>
    <message>
        <source>⚠ 1 repair</source>
        <translation>⚠ 1 reparo</translation>
    </message>
    <message>
        <source>⚠ %1 repairs</source>
        <translation>⚠ %1 reparos</translation>
    </message>
    <message>
        <source>This file holds only annotations</source>
        <translation>Este arquivo só contém anotações</translation>
    </message>
    <message>
        <source>It has no signal to show. Open the recording that it belongs to, and import this file&apos;s annotations there.</source>
        <translation>Ele não tem sinal para exibir. Abra o registro a que ele pertence e importe lá as anotações deste arquivo.</translation>
    </message>
    <message>
        <source>This file holds no data</source>
        <translation>Este arquivo não contém dados</translation>
    </message>
    <message>
        <source>Its header describes signals, but not one whole record follows.</source>
        <translation>Seu cabeçalho descreve sinais, mas não há nenhum bloco de dados inteiro depois dele.</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalhes</translation>
    </message>
    <message>
        <source>Coma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recentes</translation>
    </message>
    <message>
        <source>Open an EDF or BDF recording, or drop one here. While you read, Nasion marks what deserves a look.</source>
        <translation>Abra um registro EDF ou BDF, ou solte um aqui. Enquanto você lê, o Nasion marca o que merece atenção.</translation>
    </message>
    <message>
        <source>Findings are suggestions for a clinician. Nasion is not a medical device.</source>
        <translation>Os achados são sugestões para o médico. O Nasion não é um dispositivo médico.</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Registro %1</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Aguardando</translation>
    </message>
    <message>
        <source>Other findings</source>
        <translation>Outros achados</translation>
    </message>
    <message>
        <source>P(abnormal)</source>
        <translation>P(anormal)</translation>
    </message>
    <message>
        <source>Review status</source>
        <translation>Revisão</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>The counts are machine suggestions. Double-click a recording to read it.</source>
        <translation>As contagens são sugestões automáticas. Clique duas vezes em um registro para lê-lo.</translation>
    </message>
    <message>
        <source>No folder is open</source>
        <translation>Nenhuma pasta aberta</translation>
    </message>
    <message>
        <source>Open a folder, and its recordings are analysed in the background and sorted by their findings and their review status.</source>
        <translation>Abra uma pasta, e seus registros serão analisados em segundo plano e ordenados pelos achados e pela situação da revisão.</translation>
    </message>
    <message>
        <source>There is no EDF or BDF file here</source>
        <translation>Não há arquivo EDF ou BDF aqui</translation>
    </message>
    <message>
        <source>%1: %2 of %3 done</source>
        <translation>%1: %2 de %3 prontos</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Retomar</translation>
    </message>
    <message>
        <source>The language of messages: en, pt_BR or es</source>
        <translation>O idioma das mensagens: en, pt_BR ou es</translation>
    </message>
    <message>
        <source>Channels written with their corrected unit, not the header&apos;s: %1.</source>
        <translation>Canais gravados com a unidade corrigida, não a do cabeçalho: %1.</translation>
    </message>
    <message>
        <source>Your work is saved.</source>
        <translation>Seu trabalho está salvo.</translation>
    </message>
    <message>
        <source>The score is that of the true class. Double-click a row to open it.</source>
        <translation>O escore é o da classe real. Clique duas vezes em uma linha para abri-la.</translation>
    </message>
    <message>
        <source>This model cannot be used: %1</source>
        <translation>Este modelo não pode ser usado: %1</translation>
    </message>
    <message>
        <source>%1 differs no more than chance would explain.</source>
        <translation>%1 não difere mais do que o acaso explicaria.</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Achado</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confiança</translation>
    </message>
    <message>
        <source>Why it was raised</source>
        <translation>Motivo da detecção</translation>
    </message>
    <message>
        <source>the file holds no signal</source>
        <translation>o arquivo não contém sinal</translation>
    </message>
    <message>
        <source>Blinks</source>
        <translation>Piscamentos</translation>
    </message>
    <message>
        <source>pointed</source>
        <translation>pontiaguda</translation>
    </message>
    <message>
        <source>duration unlike the background</source>
        <translation>duração distinta da atividade de base</translation>
    </message>
    <message>
        <source>asymmetric</source>
        <translation>assimétrica</translation>
    </message>
    <message>
        <source>slow wave after it</source>
        <translation>seguida de onda lenta</translation>
    </message>
    <message>
        <source>disturbed background</source>
        <translation>perturba a atividade de base</translation>
    </message>
    <message>
        <source>field of a brain source</source>
        <translation>campo de fonte cerebral</translation>
    </message>
    <message>
        <source>Spike at %1, %2 ms, %3 µV. %4 of 6 IFCN criteria</source>
        <translation>Espícula em %1, %2 ms, %3 µV. %4 de 6 critérios da IFCN</translation>
    </message>
    <message>
        <source>Sharp wave at %1, %2 ms, %3 µV. %4 of 6 IFCN criteria</source>
        <translation>Onda aguda em %1, %2 ms, %3 µV. %4 de 6 critérios da IFCN</translation>
    </message>
    <message>
        <source>Uncertain: its neuron also wins other waves.</source>
        <translation>Incerta: seu neurônio também ganha outras ondas.</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>ECG</translation>
    </message>
    <message>
        <source>Electrode pop</source>
        <translation>Pop de eletrodo</translation>
    </message>
    <message>
        <source>Epileptiform</source>
        <translation>Epileptiforme</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruído</translation>
    </message>
    <message>
        <source>Uncertain</source>
        <translation>Incerto</translation>
    </message>
    <message>
        <source>Inactive</source>
        <translation>Inativo</translation>
    </message>
    <message>
        <source>The recording is bipolar, so each discharge&apos;s field and electrode are estimates.</source>
        <translation>O registro é bipolar, por isso o campo e o eletrodo de cada descarga são estimativas.</translation>
    </message>
    <message>
        <source>Spikes were not looked for at %1.</source>
        <translation>Não houve busca de espículas em %1.</translation>
    </message>
    <message>
        <source>The spike detector learned from simulated discharges, and its sensitivity on patients has not been measured.</source>
        <translation>O detector de espículas aprendeu com descargas simuladas, e sua sensibilidade em pacientes não foi medida.</translation>
    </message>
    <message>
        <source>a field needs at least %1 good 10-20 electrodes</source>
        <translation>um campo precisa de pelo menos %1 eletrodos bons do sistema 10-20</translation>
    </message>
    <message>
        <source>scattered</source>
        <translation>dispersas</translation>
    </message>
    <message>
        <source>False findings a minute</source>
        <translation>Achados falsos por minuto</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × background</source>
        <translation>Descargas simuladas detectadas, a 4 × a atividade de base</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 to 10 × background</source>
        <translation>Descargas simuladas detectadas, de 4 a 10 × a atividade de base</translation>
    </message>
    <message>
        <source>Simulated discharges found, at 4 × the average-referenced background</source>
        <translation>Descargas simuladas detectadas, a 4 × a atividade de base em referência média</translation>
    </message>
    <message>
        <source>Simulated discharges found, in runs</source>
        <translation>Descargas simuladas detectadas, em salvas</translation>
    </message>
    <message>
        <source>False findings a minute, read as bipolar</source>
        <translation>Achados falsos por minuto, em leitura bipolar</translation>
    </message>
    <message>
        <source>False findings a minute, with electrodes left out</source>
        <translation>Achados falsos por minuto, com eletrodos excluídos</translation>
    </message>
    <message>
        <source>Marked discharges found</source>
        <translation>Descargas marcadas detectadas</translation>
    </message>
    <message>
        <source>patterns</source>
        <translation>padrões</translation>
    </message>
    <message>
        <source>no discharge is marked, and the recordings are too short to add any</source>
        <translation>nenhuma descarga está marcada, e os registros são curtos demais para acrescentar alguma</translation>
    </message>
    <message>
        <source>no discharge is marked; mark some, or set simulate=true</source>
        <translation>nenhuma descarga está marcada; marque algumas, ou defina simulate=true</translation>
    </message>
    <message>
        <source>Neurons a side</source>
        <translation>Neurônios por lado</translation>
    </message>
    <message>
        <source>The thesis offers 10, 15, 20 and 30.</source>
        <translation>A tese oferece 10, 15, 20 e 30.</translation>
    </message>
    <message>
        <source>Neighbourhood</source>
        <translation>Vizinhança</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grade</translation>
    </message>
    <message>
        <source>Epochs, at most</source>
        <translation>Máximo de épocas</translation>
    </message>
    <message>
        <source>Stop at topographic error</source>
        <translation>Parar no erro topográfico</translation>
    </message>
    <message>
        <source>First learning rate</source>
        <translation>Taxa de aprendizado inicial</translation>
    </message>
    <message>
        <source>Last learning rate</source>
        <translation>Taxa de aprendizado final</translation>
    </message>
    <message>
        <source>Last radius</source>
        <translation>Raio final</translation>
    </message>
    <message>
        <source>In neurons. The first one reaches across the map.</source>
        <translation>Em neurônios. O inicial abrange todo o mapa.</translation>
    </message>
    <message>
        <source>Samples in a pattern</source>
        <translation>Amostras por padrão</translation>
    </message>
    <message>
        <source>Fade the pattern&apos;s ends</source>
        <translation>Atenuar as bordas do padrão</translation>
    </message>
    <message>
        <source>Share that names a neuron</source>
        <translation>Fração que rotula o neurônio</translation>
    </message>
    <message>
        <source>Below it, a neuron is heterogeneous.</source>
        <translation>Abaixo dela, o neurônio é heterogêneo.</translation>
    </message>
    <message>
        <source>Count noise as background</source>
        <translation>Contar ruído como ativ. de base</translation>
    </message>
    <message>
        <source>Add simulated discharges and mimics</source>
        <translation>Simular descargas e imitadores</translation>
    </message>
    <message>
        <source>With false, only marks give discharges.</source>
        <translation>Com false, as descargas vêm só das marcas.</translation>
    </message>
    <message>
        <source>Patterns, at most</source>
        <translation>Máximo de padrões</translation>
    </message>
    <message>
        <source>For the map, training and test together.</source>
        <translation>Para o mapa, somando treinamento e teste.</translation>
    </message>
    <message>
        <source>Classifier of the cues</source>
        <translation>Classificador dos indícios</translation>
    </message>
    <message>
        <source>With none, the map and the IFCN criteria decide alone.</source>
        <translation>Com none, o mapa e os critérios da IFCN decidem sozinhos.</translation>
    </message>
    <message>
        <source>The log-odds at which the confidence is 0.5.</source>
        <translation>O logito em que a confiança é 0,5.</translation>
    </message>
    <message>
        <source>Neighbourhoods</source>
        <translation>Vizinhanças</translation>
    </message>
    <message>
        <source>Topographic error</source>
        <translation>Erro topográfico</translation>
    </message>
    <message>
        <source>Quantisation error</source>
        <translation>Erro de quantização</translation>
    </message>
    <message>
        <source>Heterogeneous neurons</source>
        <translation>Neurônios heterogêneos</translation>
    </message>
    <message>
        <source>Inactive neurons</source>
        <translation>Neurônios inativos</translation>
    </message>
    <message>
        <source>Accuracy of the map alone</source>
        <translation>Acurácia só do mapa</translation>
    </message>
    <message>
        <source>Spike detector on a %1 × %1 Kohonen map</source>
        <translation>Detector de espículas com mapa de Kohonen %1 × %1</translation>
    </message>
    <message>
        <source>Transients that stand out from their background are placed on a Kohonen map (Azevedo 2014), and a classifier weighs their shape, field and surroundings.</source>
        <translation>Os transientes que se destacam da atividade de base são situados em um mapa de Kohonen (Azevedo 2014), e um classificador pondera sua morfologia, seu campo e seu entorno.</translation>
    </message>
    <message>
        <source>Transients that stand out from their background are placed on a Kohonen map (Azevedo 2014), and checked against the IFCN criteria.</source>
        <translation>Os transientes que se destacam da atividade de base são situados em um mapa de Kohonen (Azevedo 2014) e conferidos com os critérios da IFCN.</translation>
    </message>
    <message>
        <source>%1 marked and %2 simulated discharges. Unmarked transients are model-labelled as background, blink or noise.</source>
        <translation>%1 descargas marcadas e %2 simuladas. Os transientes não marcados são rotulados por modelo como atividade de base, piscamento ou ruído.</translation>
    </message>
    <message>
        <source>Findings are suggestions for a clinician; finding none does not rule out epilepsy.</source>
        <translation>Os achados são sugestões para o médico; sua ausência não exclui epilepsia.</translation>
    </message>
    <message>
        <source>Tells epileptiform discharges from blinks, noise and background. It learns from marks, reviewed findings and event files, and from discharges that it simulates in any recordings.</source>
        <translation>Distingue descargas epileptiformes de piscamentos, ruído e atividade de base. Aprende com marcas, achados revisados e arquivos de eventos, e com descargas que simula em quaisquer registros.</translation>
    </message>
    <message>
        <source>A hexagonal map, and boosted trees on each wave&apos;s shape, field and surroundings.</source>
        <translation>Um mapa hexagonal, e árvores com boosting sobre a morfologia, o campo e o entorno de cada onda.</translation>
    </message>
    <message>
        <source>Azevedo 2014</source>
        <translation>Azevedo 2014</translation>
    </message>
    <message>
        <source>A 15 × 15 map with the Mexican hat, trained on half of 1,132 patterns.</source>
        <translation>Um mapa 15 × 15 com o chapéu mexicano, treinado com metade de 1132 padrões.</translation>
    </message>
    <message>
        <source>unknown neighbourhood &quot;%1&quot; (there are: %2)</source>
        <translation>vizinhança desconhecida &quot;%1&quot; (existem: %2)</translation>
    </message>
    <message>
        <source>Simulated discharges were added to the recordings, and unmarked waves are model-labelled. Sensitivity on simulated discharges is no clinical figure.</source>
        <translation>Foram acrescentadas descargas simuladas aos registros, e as ondas não marcadas são rotuladas por modelo. A sensibilidade em descargas simuladas não é uma métrica clínica.</translation>
    </message>
    <message>
        <source>earlier</source>
        <translation>antes</translation>
    </message>
    <message>
        <source>later</source>
        <translation>depois</translation>
    </message>
    <message>
        <source>The first 30 minutes only</source>
        <translation>Só os primeiros 30 minutos</translation>
    </message>
    <message>
        <source>Not analysed: %1.</source>
        <translation>Não analisado: %1.</translation>
    </message>
    <message>
        <source>Microstates are a research measure, with no established normal range.</source>
        <translation>Os microestados são uma medida de pesquisa, sem faixa de normalidade estabelecida.</translation>
    </message>
    <message>
        <source>Spikes, by field and shape</source>
        <translation>Espículas, por campo e morfologia</translation>
    </message>
    <message>
        <source>Each group&apos;s waves at their own maximum, negative up, with their average; and the mean field at the peak. Unreviewed spikes are a machine&apos;s suggestions.</source>
        <translation>As ondas de cada grupo no seu próprio máximo, com o negativo para cima, e sua média; e o campo médio no pico. As espículas não revisadas são sugestões automáticas.</translation>
    </message>
    <message>
        <source>Left out as rejected or relabelled: %L1.</source>
        <translation>Excluídas por terem sido rejeitadas ou reclassificadas: %L1.</translation>
    </message>
    <message>
        <source>unreviewed</source>
        <translation>sem revisão</translation>
    </message>
    <message>
        <source>%1 accepted, %2 unreviewed</source>
        <translation>aceitas: %1, sem revisão: %2</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Local</translation>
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
        <translation>1 espícula</translation>
    </message>
    <message>
        <source>%1 spikes</source>
        <translation>%1 espículas</translation>
    </message>
    <message>
        <source>%1 · %2 · %3 µV · %4 ms</source>
        <translation>%1 · %2 · %3 µV · %4 ms</translation>
    </message>
    <message>
        <source>No recording</source>
        <translation>Nenhum registro</translation>
    </message>
    <message>
        <source>Open one to see its spikes.</source>
        <translation>Abra um para ver suas espículas.</translation>
    </message>
    <message>
        <source>The search for spikes has not run to its end.</source>
        <translation>A busca de espículas não chegou ao fim.</translation>
    </message>
    <message>
        <source>Looking for spikes…</source>
        <translation>Procurando espículas…</translation>
    </message>
    <message>
        <source>They appear here as they are found.</source>
        <translation>Elas aparecem aqui à medida que são encontradas.</translation>
    </message>
    <message>
        <source>No spikes found</source>
        <translation>Nenhuma espícula encontrada</translation>
    </message>
    <message>
        <source>None at this sensitivity. That does not rule them out.</source>
        <translation>Nenhuma nesta sensibilidade. Isso não as exclui.</translation>
    </message>
    <message>
        <source>Row %1, column %2</source>
        <translation>Linha %1, coluna %2</translation>
    </message>
    <message>
        <source>Kohonen map</source>
        <translation>Mapa de Kohonen</translation>
    </message>
    <message>
        <source>Training patterns won</source>
        <translation>Padrões de treino ganhos</translation>
    </message>
    <message>
        <source>Distance to neighbours</source>
        <translation>Distância aos vizinhos</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Weight %1</source>
        <translation>Peso %1</translation>
    </message>
    <message>
        <source>%1: %2
%3 training patterns, %4 in this recording</source>
        <translation>%1: %2
%3 padrões de treinamento, %4 neste registro</translation>
    </message>
    <message>
        <source>Relabel this neuron. The detector drops every wave on one that you call background, blink or noise, and favours those on one that you call epileptiform.</source>
        <translation>Reclassifique este neurônio. O detector descarta toda onda de um neurônio que você chame de atividade de base, piscamento ou ruído, e favorece as de um que você chame de epileptiforme.</translation>
    </message>
    <message>
        <source>As trained</source>
        <translation>Como treinado</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Padrão</translation>
    </message>
    <message>
        <source>Map&apos;s answer</source>
        <translation>Resposta</translation>
    </message>
    <message>
        <source>Neuron</source>
        <translation>Neurônio</translation>
    </message>
    <message>
        <source>Click a neuron, or pick a pattern.</source>
        <translation>Clique em um neurônio, ou escolha um padrão.</translation>
    </message>
    <message>
        <source>%1. It won %2.</source>
        <translation>%1. Ganhou: %2.</translation>
    </message>
    <message>
        <source>no pattern</source>
        <translation>nenhum padrão</translation>
    </message>
    <message>
        <source>Time from the peak (ms)</source>
        <translation>Tempo desde o pico (ms)</translation>
    </message>
    <message>
        <source>Unit length, peak up</source>
        <translation>Norma 1, pico para cima</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>Click one to see it in the traces.</source>
        <translation>Clique em um para vê-lo no traçado.</translation>
    </message>
    <message>
        <source>None falls on this neuron.</source>
        <translation>Nenhum cai neste neurônio.</translation>
    </message>
    <message>
        <source>This recording (%1)</source>
        <translation>Este registro (%1)</translation>
    </message>
    <message>
        <source>Test %1</source>
        <translation>Teste %1</translation>
    </message>
    <message>
        <source>Training %1</source>
        <translation>Treino %1</translation>
    </message>
    <message>
        <source>Patterns (%1)</source>
        <translation>Padrões (%1)</translation>
    </message>
    <message>
        <source>it is a model for &quot;%1&quot;, not for spikes</source>
        <translation>é um modelo para &quot;%1&quot;, não para espículas</translation>
    </message>
    <message>
        <source>there is no spike model; train one in the Lab</source>
        <translation>não há modelo de espículas; treine um no Laboratório</translation>
    </message>
    <message>
        <source>Its example patterns come from %1.</source>
        <translation>Seus padrões de exemplo vêm de %1.</translation>
    </message>
    <message>
        <source>Epoch %1</source>
        <translation>Época %1</translation>
    </message>
    <message>
        <source>A %1 × %1 map was trained on %2 patterns, %3 of them reviewed findings.</source>
        <translation>Um mapa %1 × %1 foi treinado com %2 padrões, dos quais %3 são achados revisados.</translation>
    </message>
    <message>
        <source>Reached the wanted error at epoch %1.</source>
        <translation>Atingiu o erro desejado na época %1.</translation>
    </message>
    <message>
        <source>Ended at epoch %1.</source>
        <translation>Terminou na época %1.</translation>
    </message>
    <message>
        <source>Neurons were relabelled by its user.</source>
        <translation>Há neurônios reclassificados pelo usuário.</translation>
    </message>
    <message>
        <source>Own spike map</source>
        <translation>Mapa de espículas próprio</translation>
    </message>
    <message>
        <source>Changed in the SOM view, and not validated on recordings since.</source>
        <translation>Alterado na tela SOM, e não validado em registros desde então.</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>Reverter</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Salvar como…</translation>
    </message>
    <message>
        <source>Use as my model</source>
        <translation>Usar como meu modelo</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Treinar</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testar</translation>
    </message>
    <message>
        <source>Go back to the map that the detector uses</source>
        <translation>Voltar ao mapa que o detector usa</translation>
    </message>
    <message>
        <source>Detect spikes with this map from now on. The Lab lists your models.</source>
        <translation>Detectar espículas com este mapa daqui em diante. O Laboratório lista seus modelos.</translation>
    </message>
    <message>
        <source>Open a spike model</source>
        <translation>Abrir um modelo de espículas</translation>
    </message>
    <message>
        <source>Nasion models (*%1)</source>
        <translation>Modelos do Nasion (*%1)</translation>
    </message>
    <message>
        <source>Spikes are now detected with this map.</source>
        <translation>As espículas agora são detectadas com este mapa.</translation>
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
        <translation>Densidade</translation>
    </message>
    <message>
        <source>U-matrix</source>
        <translation>Matriz U</translation>
    </message>
    <message>
        <source>Codebook</source>
        <translation>Protótipos</translation>
    </message>
    <message>
        <source>The class of the patterns that each neuron wins. A heterogeneous neuron is uncertain.</source>
        <translation>A classe dos padrões que cada neurônio ganha. Um neurônio heterogêneo é incerto.</translation>
    </message>
    <message>
        <source>How many training patterns each neuron wins.</source>
        <translation>Quantos padrões de treinamento cada neurônio ganha.</translation>
    </message>
    <message>
        <source>Light ridges are borders between groups of like waves.</source>
        <translation>As cristas claras são fronteiras entre grupos de ondas semelhantes.</translation>
    </message>
    <message>
        <source>Each neuron&apos;s waveform, from 200 ms before the peak to 350 ms after it.</source>
        <translation>A forma de onda de cada neurônio, de 200 ms antes do pico a 350 ms depois.</translation>
    </message>
    <message>
        <source>Not in use yet.</source>
        <translation>Ainda não está em uso.</translation>
    </message>
    <message>
        <source>Learned from simulated discharges on real background; the other patterns are model-labelled.</source>
        <translation>Aprendeu com descargas simuladas sobre atividade de base real; os demais padrões são rotulados por modelo.</translation>
    </message>
    <message>
        <source>Reading the model…</source>
        <translation>Lendo o modelo…</translation>
    </message>
    <message>
        <source>Show blinks and artefacts</source>
        <translation>Exibir piscamentos e artefatos</translation>
    </message>
    <message>
        <source>Only part of the recording has been analysed.</source>
        <translation>Só parte do registro foi analisada.</translation>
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
        <translation>✓ aceitas</translation>
    </message>
    <message>
        <source>%1 accepted</source>
        <translation>aceitas: %1</translation>
    </message>
    <message>
        <source>✕ rejected</source>
        <translation>✕ rejeitadas</translation>
    </message>
    <message>
        <source>%1 rejected</source>
        <translation>rejeitadas: %1</translation>
    </message>
    <message>
        <source>Accept rest</source>
        <translation>Aceitar resto</translation>
    </message>
    <message>
        <source>Accept all</source>
        <translation>Aceitar tudo</translation>
    </message>
    <message>
        <source>Reject rest</source>
        <translation>Rejeitar resto</translation>
    </message>
    <message>
        <source>Reject all</source>
        <translation>Rejeitar tudo</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Erros</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Outros</translation>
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
        <translation>Valor preditivo positivo</translation>
    </message>
    <message>
        <source>Negative predictive value</source>
        <translation>Valor preditivo negativo</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Eficiência</translation>
    </message>
    <message>
        <source>This model holds no test patterns. Draw some with Train, Other patterns.</source>
        <translation>Este modelo não contém padrões de teste. Extraia alguns em Treinar, Outros padrões.</translation>
    </message>
    <message>
        <source>Their discharges are simulated and the other patterns model-labelled, so these are no clinical figures.</source>
        <translation>Suas descargas são simuladas e os demais padrões são rotulados por modelo, por isso estas não são métricas clínicas.</translation>
    </message>
    <message>
        <source>Contingency table</source>
        <translation>Tabela de contingência</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>Métricas</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Quadrada</translation>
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
        <translation>Chapéu mexicano</translation>
    </message>
    <message>
        <source>French hat</source>
        <translation>Chapéu francês</translation>
    </message>
    <message>
        <source>128 Hz, ends faded</source>
        <translation>128 Hz, bordas suaves</translation>
    </message>
    <message>
        <source>128 Hz</source>
        <translation>128 Hz</translation>
    </message>
    <message>
        <source>512 Hz, as published</source>
        <translation>512 Hz, como na tese</translation>
    </message>
    <message>
        <source>The share of a neuron&apos;s patterns that one class needs to name it</source>
        <translation>A proporção dos padrões de um neurônio de que uma classe precisa para rotulá-lo</translation>
    </message>
    <message>
        <source>The seed of the first weights and of the patterns&apos; order</source>
        <translation>A semente dos pesos iniciais e da ordem dos padrões</translation>
    </message>
    <message>
        <source>The topographic error at which training stops</source>
        <translation>O erro topográfico em que o treinamento para</translation>
    </message>
    <message>
        <source>The first learning rate</source>
        <translation>A taxa de aprendizado inicial</translation>
    </message>
    <message>
        <source>The last learning rate</source>
        <translation>A taxa de aprendizado final</translation>
    </message>
    <message>
        <source>In neurons; the first one reaches across the map</source>
        <translation>Em neurônios; o inicial abrange todo o mapa</translation>
    </message>
    <message>
        <source>Add this recording&apos;s reviewed spikes</source>
        <translation>Incluir espículas revisadas do registro</translation>
    </message>
    <message>
        <source>Other patterns…</source>
        <translation>Outros padrões…</translation>
    </message>
    <message>
        <source>Draw the training and test patterns from a folder of recordings</source>
        <translation>Extrair os padrões de treinamento e de teste de uma pasta de registros</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Erros</translation>
    </message>
    <message>
        <source>Epochs, error</source>
        <translation>Épocas, erro</translation>
    </message>
    <message>
        <source>Rate: first, last</source>
        <translation>Taxa: início, fim</translation>
    </message>
    <message>
        <source>Last radius, seed</source>
        <translation>Raio final, semente</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Padrões</translation>
    </message>
    <message>
        <source>Purity</source>
        <translation>Pureza</translation>
    </message>
    <message>
        <source>Train (%1 patterns)</source>
        <translation>Treinar (%1 padrões)</translation>
    </message>
    <message>
        <source>Train a map to see its errors fall.</source>
        <translation>Treine um mapa para ver seus erros caírem.</translation>
    </message>
    <message>
        <source>Topographic</source>
        <translation>Topográfico</translation>
    </message>
    <message>
        <source>Quantisation</source>
        <translation>Quantização</translation>
    </message>
    <message>
        <source>Epoch</source>
        <translation>Época</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Acertos</translation>
    </message>
    <message>
        <source>%1 (%2) on %3: %4</source>
        <translation>%1 (%2) em %3: %4</translation>
    </message>
    <message>
        <source>1 recording: %1</source>
        <translation>1 registro: %1</translation>
    </message>
    <message>
        <source>1 row; %1</source>
        <translation>1 linha; %1</translation>
    </message>
    <message>
        <source>too few good 10-20 electrodes share a reference (%1, and %2 are needed)</source>
        <translation>poucos eletrodos bons do sistema 10-20 têm a mesma referência (%1, e são necessários %2)</translation>
    </message>
    <message>
        <source>the good 10-20 channels give %1 of the double banana&apos;s 18 pairs, and it needs %2</source>
        <translation>os canais bons do sistema 10-20 dão %1 das 18 derivações da dupla banana, e o mínimo é %2</translation>
    </message>
    <message>
        <source>k is %1, but the global field power has too few peaks (%2)</source>
        <translation>k é %1, mas a potência de campo global tem poucos picos (%2)</translation>
    </message>
    <message>
        <source>too few good scalp electrodes share a reference (%1, and at least %2 are needed)</source>
        <translation>poucos eletrodos bons de escalpo têm a mesma referência (%1, e são necessários pelo menos %2)</translation>
    </message>
    <message>
        <source>In %1 of %2 recordings, %3 to %4 s is not unbroken signal, so the middle was used.</source>
        <translation>Em %1 de %2 registros, não há sinal contínuo de %3 a %4 s, por isso foi usada a parte central.</translation>
    </message>
    <message>
        <source>1 recording of 1 person</source>
        <translation>1 registro de 1 pessoa</translation>
    </message>
    <message>
        <source>%1 recordings of 1 person</source>
        <translation>%1 registros de 1 pessoa</translation>
    </message>
    <message>
        <source>%1 recordings of %2 people</source>
        <translation>%1 registros de %2 pessoas</translation>
    </message>
    <message>
        <source>%1 without a label</source>
        <translation>%1 sem rótulo</translation>
    </message>
    <message>
        <source>Print the report…</source>
        <translation>Imprimir o laudo…</translation>
    </message>
    <message>
        <source>%1 · %2 · %3, %4 · %5</source>
        <translation>%1 · %2 · %3, %4 · %5</translation>
    </message>
    <message>
        <source>To state</source>
        <translation>Para o estado</translation>
    </message>
    <message>
        <source>From state</source>
        <translation>Do estado</translation>
    </message>
    <message>
        <source>the report cannot be made</source>
        <translation>não é possível gerar o laudo</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>The report was sent to the printer.</source>
        <translation>O laudo foi enviado à impressora.</translation>
    </message>
    <message>
        <source>What the map shows</source>
        <translation>O que o mapa mostra</translation>
    </message>
    <message>
        <source>The map alone, without the detector&apos;s checks of field and surroundings. Patterns that fell on heterogeneous neurons (%1) count as wrong. The test patterns are of other people than the training patterns.</source>
        <translation>Só o mapa, sem as verificações de campo e entorno do detector. Os padrões que caíram em neurônios heterogêneos (%1) contam como erros. Os padrões de teste e os de treinamento são de pessoas diferentes.</translation>
    </message>
    <message>
        <source>Lattice</source>
        <translation>Grade</translation>
    </message>
    <message>
        <source>Posterior dominant frequency: no clear peak</source>
        <translation>Frequência dominante posterior: sem pico nítido</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licença</translation>
    </message>
    <message>
        <source>Nasion is free software under the GNU General Public License, version 3 or later, and comes with no warranty.</source>
        <translation>O Nasion é software livre, sob a Licença Pública Geral GNU, versão 3 ou posterior, e não tem garantia.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dados</translation>
    </message>
    <message>
        <source>The shipped models were trained on parts of these public data sets. Their seizure marks and diagnoses are the work of their authors. No recording is distributed with Nasion.</source>
        <translation>Os modelos de fábrica foram treinados com partes destes conjuntos de dados públicos. As marcas de crises e os diagnósticos são obra de seus autores. Nenhum registro é distribuído com o Nasion.</translation>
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
        <translation>os pesos do modelo estão danificados: seus escores não são números</translation>
    </message>
    <message>
        <source>Annotations whose time is out of range, left out: %1.</source>
        <translation>Anotações com tempo fora do intervalo, omitidas: %1.</translation>
    </message>
    <message>
        <source>The patient&apos;s age in years, in place of the header&apos;s</source>
        <translation>A idade do paciente em anos, no lugar da do cabeçalho</translation>
    </message>
    <message>
        <source>--age needs an age in years, from 0 to %1</source>
        <translation>--age precisa de uma idade em anos, de 0 a %1</translation>
    </message>
    <message>
        <source>Some of seizure,spike,abnormal,trends,sleep,quality</source>
        <translation>Alguns de seizure,spike,abnormal,trends,sleep,quality</translation>
    </message>
    <message>
        <source>Recordings with a mistake: %1</source>
        <translation>Registros com erro: %1</translation>
    </message>
    <message>
        <source>and %1 more, which --json lists</source>
        <translation>e mais %1, que --json lista</translation>
    </message>
    <message>
        <source>%1: the model &quot;%2&quot; (%3) on %4: %5</source>
        <translation>%1: o modelo &quot;%2&quot; (%3) em %4: %5</translation>
    </message>
    <message>
        <source>Not analysed, and not counted: %1</source>
        <translation>Não analisados, e não contados: %1</translation>
    </message>
    <message>
        <source>%1 cannot go with --model, since a finished model is not trained</source>
        <translation>%1 não combina com --model, pois um modelo pronto não é treinado</translation>
    </message>
    <message>
        <source>--model takes one model&apos;s file, or &quot;shipped&quot;</source>
        <translation>--model aceita o arquivo de um modelo, ou &quot;shipped&quot;</translation>
    </message>
    <message>
        <source>--healthy goes with --model</source>
        <translation>--healthy só vale com --model</translation>
    </message>
    <message>
        <source>--age goes with --model; to train, give ages in the manifest</source>
        <translation>--age só vale com --model; para treinar, dê as idades no manifesto</translation>
    </message>
    <message>
        <source>Cross-validate a method by person, or score a finished model</source>
        <translation>Validar um método por pessoa, ou avaliar um modelo pronto</translation>
    </message>
    <message>
        <source>Score this model&apos;s file, or &quot;shipped&quot;, with no training</source>
        <translation>Avaliar o arquivo deste modelo, ou &quot;shipped&quot;, sem treinar</translation>
    </message>
    <message>
        <source>With --model: everybody&apos;s age in years, in place of their own</source>
        <translation>Com --model: a idade de todos em anos, no lugar da de cada um</translation>
    </message>
    <message>
        <source>With --model: take everybody as healthy, whatever their label</source>
        <translation>Com --model: considerar todos saudáveis, seja qual for o rótulo</translation>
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
        <translation>Idade:    %1</translation>
    </message>
    <message>
        <source>as you said</source>
        <translation>como você definiu</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no one meaning; --concepts lists them</source>
        <translation>&quot;%1&quot; não designa um único significado; --concepts os lista</translation>
    </message>
    <message>
        <source>give labels, and either --means or --forget</source>
        <translation>informe rótulos, e --means ou --forget</translation>
    </message>
    <message>
        <source>Show what labels mean, or say what your own labels mean</source>
        <translation>Mostrar o que os rótulos significam, ou definir os seus</translation>
    </message>
    <message>
        <source>Labels (default: those whose meaning you have given)</source>
        <translation>Rótulos (padrão: aqueles cujo significado você definiu)</translation>
    </message>
    <message>
        <source>Also the labels of this recording and its review</source>
        <translation>Também os rótulos deste registro e da sua revisão</translation>
    </message>
    <message>
        <source>From now on they mean this: an id, or a word such as seizure</source>
        <translation>De agora em diante significam isto: um id, ou uma palavra como crise</translation>
    </message>
    <message>
        <source>Take back what you said they mean</source>
        <translation>Desfazer o significado que você lhes deu</translation>
    </message>
    <message>
        <source>List the meanings, with their ids</source>
        <translation>Listar os significados, com seus ids</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Excluído: %1</translation>
    </message>
    <message>
        <source>It is applied only to patients %1.</source>
        <translation>Só é aplicado a pacientes %1.</translation>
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
        <translation>Uso: nasion [ARQUIVO] [opções]

  ARQUIVO           um registro EDF ou BDF, ou uma pasta de registros
  --demo            abre o registro sintético de demonstração
  --at SEGUNDOS     começa a página nesse ponto
  --age ANOS        a idade do paciente, no lugar da do cabeçalho
  --view NOME       review, spectra, microstates, som ou lab
  --lang IDIOMA     en, pt_BR ou es
  --screenshot PNG  espera as análises, salva a janela e sai
  --version, --help</translation>
    </message>
    <message>
        <source>--age needs one recording</source>
        <translation>--age precisa de um único registro</translation>
    </message>
    <message>
        <source>the patient is asleep, and the model judges only the waking background</source>
        <translation>o paciente está dormindo, e o modelo só julga a atividade de base em vigília</translation>
    </message>
    <message>
        <source>no epoch can be judged (%1)</source>
        <translation>nenhuma época pode ser julgada (%1)</translation>
    </message>
    <message>
        <source>%1 of %2 epochs of 10 s were left out of the probability, because the patient is asleep or drowsy.</source>
        <translation>%1 de %2 épocas de 10 s ficaram fora da probabilidade, porque o paciente está dormindo ou sonolento.</translation>
    </message>
    <message>
        <source>%1 of %2 epochs of 10 s were not scored, because of: %3.</source>
        <translation>%1 de %2 épocas de 10 s ficaram sem escore, por causa de: %3.</translation>
    </message>
    <message>
        <source>diffuse delta</source>
        <translation>delta difuso</translation>
    </message>
    <message>
        <source>diffuse theta and delta</source>
        <translation>teta e delta difusos</translation>
    </message>
    <message>
        <source>diffuse theta</source>
        <translation>teta difuso</translation>
    </message>
    <message>
        <source>suppression</source>
        <translation>supressão</translation>
    </message>
    <message>
        <source>periods of suppression</source>
        <translation>períodos de supressão</translation>
    </message>
    <message>
        <source>focal slowing on the left</source>
        <translation>alentecimento focal à esquerda</translation>
    </message>
    <message>
        <source>focal slowing on the right</source>
        <translation>alentecimento focal à direita</translation>
    </message>
    <message>
        <source>lower amplitude on the left</source>
        <translation>menor amplitude à esquerda</translation>
    </message>
    <message>
        <source>lower amplitude on the right</source>
        <translation>menor amplitude à direita</translation>
    </message>
    <message>
        <source>slow posterior rhythm</source>
        <translation>ritmo posterior lento</translation>
    </message>
    <message>
        <source>no posterior rhythm</source>
        <translation>sem ritmo posterior</translation>
    </message>
    <message>
        <source>poorly formed posterior rhythm</source>
        <translation>ritmo posterior mal formado</translation>
    </message>
    <message>
        <source>disorganised background, without clear slowing</source>
        <translation>atividade de base desorganizada, sem alentecimento claro</translation>
    </message>
    <message>
        <source>Checked on simulated patterns, on healthy adults and children, and on clips from one hospital&apos;s wards.</source>
        <translation>Verificadas em padrões simulados, em adultos e crianças saudáveis e em trechos das enfermarias de um hospital.</translation>
    </message>
    <message>
        <source>The thresholds follow the patient&apos;s age, but were checked only on adults and on children of 7 to 12.</source>
        <translation>Os limiares seguem a idade do paciente, mas só foram verificados em adultos e em crianças de 7 a 12 anos.</translation>
    </message>
    <message>
        <source>Sedation, and drowsiness with no sleep near it, slow the EEG normally and are not recognised.</source>
        <translation>Sedação, e sonolência sem sono por perto, alentecem o EEG normalmente e não são reconhecidas.</translation>
    </message>
    <message>
        <source>Slowing and asymmetry must last about 20 s, or fill a shorter clip; brief or intermittent slowing is missed.</source>
        <translation>Alentecimento e assimetria precisam durar cerca de 20 s, ou preencher um trecho mais curto; o alentecimento breve ou intermitente passa despercebido.</translation>
    </message>
    <message>
        <source>the rules need %1 s of unbroken signal</source>
        <translation>as regras precisam de %1 s de sinal contínuo</translation>
    </message>
    <message>
        <source>too little of the signal can be judged (%1)</source>
        <translation>muito pouco do sinal pode ser julgado (%1)</translation>
    </message>
    <message>
        <source>%1 of %2 epochs of 10 s were not judged, because of: %3.</source>
        <translation>%1 de %2 épocas de 10 s não foram julgadas, por causa de: %3.</translation>
    </message>
    <message>
        <source>In %1 of %2 epochs of 10 s the patient is asleep or drowsy, so only asymmetry, focal slowing and suppression were judged there.</source>
        <translation>Em %1 de %2 épocas de 10 s o paciente está dormindo ou sonolento; nelas só foram julgados assimetria, alentecimento focal e supressão.</translation>
    </message>
    <message>
        <source>Judged by the norms for the patient&apos;s age, %1.</source>
        <translation>Julgado pelas normas para a idade do paciente, %1.</translation>
    </message>
    <message>
        <source>%1 Hz at its best; awake at this age, %2 Hz or more is expected</source>
        <translation>%1 Hz no melhor trecho; em vigília, nesta idade, esperam-se %2 Hz ou mais</translation>
    </message>
    <message>
        <source>%1 Hz at its best; an awake adult has %2 Hz or more</source>
        <translation>%1 Hz no melhor trecho; um adulto acordado tem %2 Hz ou mais</translation>
    </message>
    <message>
        <source>the model needs %1 of the double banana&apos;s 14 pairs behind Fp1 and Fp2, with some on each side, and has %2</source>
        <translation>o modelo precisa de %1 dos 14 pares da dupla banana atrás de Fp1 e Fp2, com alguns de cada lado, e tem %2</translation>
    </message>
    <message>
        <source>%1, from %2 good electrodes</source>
        <translation>%1, de %2 eletrodos bons</translation>
    </message>
    <message>
        <source>too few channels with signal</source>
        <translation>poucos canais com sinal</translation>
    </message>
    <message>
        <source>Awake or asleep</source>
        <translation>Vigília ou sono</translation>
    </message>
    <message>
        <source>Signal quality</source>
        <translation>Qualidade do sinal</translation>
    </message>
    <message>
        <source>its model speaks for patients %1, and with no age an adult is assumed</source>
        <translation>seu modelo vale para pacientes %1, e sem idade supõe-se um adulto</translation>
    </message>
    <message>
        <source>the patient is a newborn (%1), whose EEG has norms of its own</source>
        <translation>o paciente é recém-nascido (%1), e seu EEG tem normas próprias</translation>
    </message>
    <message>
        <source>its model speaks for patients %1, and this patient&apos;s age is %2</source>
        <translation>seu modelo vale para pacientes %1, e a idade deste paciente é %2</translation>
    </message>
    <message>
        <source>aged %1 or more</source>
        <translation>de %1 ou mais</translation>
    </message>
    <message>
        <source>aged up to %1</source>
        <translation>de até %1</translation>
    </message>
    <message>
        <source>aged from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>Spindle</source>
        <translation>Fuso</translation>
    </message>
    <message>
        <source>Spindles</source>
        <translation>Fusos</translation>
    </message>
    <message>
        <source>&quot;ages&quot; must be an object with youngest_years, oldest_years or both, in that order of size</source>
        <translation>&quot;ages&quot; deve ser um objeto com youngest_years, oldest_years ou ambos, nessa ordem de grandeza</translation>
    </message>
    <message>
        <source>no EEG has this amplitude, so the unit is probably wrong (set it in the recording&apos;s details)</source>
        <translation>nenhum EEG tem esta amplitude, então a unidade deve estar errada (defina-a nos detalhes do registro)</translation>
    </message>
    <message>
        <source>too little EEG is left after leaving out %1</source>
        <translation>resta pouco EEG depois de excluir %1</translation>
    </message>
    <message>
        <source>Not judged: %1, for %2 from %3.</source>
        <translation>Não avaliado: %1, por %2 a partir de %3.</translation>
    </message>
    <message>
        <source>Not judged as background: %1, for %2 from %3.</source>
        <translation>Não avaliado como atividade de base: %1, por %2 a partir de %3.</translation>
    </message>
    <message>
        <source>The unit may be wrong. Set it in the recording&apos;s details.</source>
        <translation>A unidade pode estar errada. Defina-a nos detalhes do registro.</translation>
    </message>
    <message>
        <source>For most of the recording: %1 in %2.</source>
        <translation>Na maior parte do registro: %1 em %2.</translation>
    </message>
    <message>
        <source>all channels</source>
        <translation>todos os canais</translation>
    </message>
    <message>
        <source>ECG artefact shows in the EEG for %1.</source>
        <translation>Há artefato de ECG no EEG por %1.</translation>
    </message>
    <message>
        <source>%1 % of the signal is usable</source>
        <translation>%1 % do sinal é aproveitável</translation>
    </message>
    <message>
        <source>Fixed rules judge each channel in each second, and the other analyses leave out what they find. Nothing is trained.</source>
        <translation>Regras fixas avaliam cada canal a cada segundo, e as outras análises excluem o que elas encontram. Nada é treinado.</translation>
    </message>
    <message>
        <source>Brain waves above 500 µV, as in some seizures, are taken for movement. That keeps them out of the background, and never hides a seizure.</source>
        <translation>Ondas cerebrais acima de 500 µV, como em algumas crises, são tomadas por movimento. Isso as exclui da atividade de base, e nunca oculta uma crise.</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1 (%L2)</translation>
    </message>
    <message>
        <source>%L1 under %2</source>
        <translation>%L1 em %2</translation>
    </message>
    <message>
        <source>Within it: %1</source>
        <translation>Contém: %1</translation>
    </message>
    <message>
        <source>%1, and %2</source>
        <translation>%1, e %2</translation>
    </message>
    <message>
        <source>%1 was not searched for seizures: %2.</source>
        <translation>Não se procuraram crises em %1: %2.</translation>
    </message>
    <message>
        <source>Weak findings that are probably artefact, and show at a raised sensitivity: %1.</source>
        <translation>Achados fracos que devem ser artefato, visíveis com sensibilidade maior: %1.</translation>
    </message>
    <message>
        <source>Probably artefact, since it has no smooth field. %1</source>
        <translation>Provável artefato, pois não tem campo contínuo. %1</translation>
    </message>
    <message>
        <source>it needs a good EEG channel of known unit, sampled at %1 to %2 Hz</source>
        <translation>é preciso um canal de EEG bom, de unidade conhecida, amostrado a %1 a %2 Hz</translation>
    </message>
    <message>
        <source>the channels hold no EEG</source>
        <translation>os canais não contêm EEG</translation>
    </message>
    <message>
        <source>For %1, the state is taken from annotations and marks.</source>
        <translation>Em %1, o estado vem de anotações e marcas.</translation>
    </message>
    <message>
        <source>awake</source>
        <translation>vigília</translation>
    </message>
    <message>
        <source>undetermined</source>
        <translation>indeterminado</translation>
    </message>
    <message>
        <source>drowsy</source>
        <translation>sonolência</translation>
    </message>
    <message>
        <source>asleep</source>
        <translation>sono</translation>
    </message>
    <message>
        <source>Spindle of about %1 Hz, largest at %2</source>
        <translation>Fuso de cerca de %1 Hz, maior em %2</translation>
    </message>
    <message>
        <source>Probably a vertex wave or K-complex of sleep.</source>
        <translation>Provável onda do vértice ou complexo K do sono.</translation>
    </message>
    <message>
        <source>Probably part of a sleep spindle.</source>
        <translation>Provavelmente parte de um fuso do sono.</translation>
    </message>
    <message>
        <source>Probably a positive occipital sharp transient of sleep.</source>
        <translation>Provável transiente agudo positivo occipital do sono.</translation>
    </message>
    <message>
        <source>the channels are flat, hold no EEG, or are marked as artefact</source>
        <translation>os canais estão planos, não contêm EEG ou estão marcados como artefato</translation>
    </message>
    <message>
        <source>Sharp waves taken for normal sleep: %L1. A higher sensitivity lists them.</source>
        <translation>Ondas agudas tomadas por sono normal: %L1. Uma sensibilidade maior as lista.</translation>
    </message>
    <message>
        <source>no model ships for the task &quot;%1&quot;; give the file of one that you trained</source>
        <translation>não há modelo de fábrica para a tarefa &quot;%1&quot;; informe o arquivo de um que você treinou</translation>
    </message>
    <message>
        <source>a coma model is checked against outcomes, so nobody can be taken as healthy</source>
        <translation>um modelo de coma é conferido com os desfechos, então ninguém pode ser tomado por saudável</translation>
    </message>
    <message>
        <source>As asked, everybody is taken as healthy, whatever their label.</source>
        <translation>Como pedido, todos são considerados saudáveis, seja qual for o rótulo.</translation>
    </message>
    <message>
        <source>Numbered like the contacts of a depth electrode, so not taken for electrodes of the scalp: %1.</source>
        <translation>Numerados como contatos de um eletrodo profundo, e por isso não tomados por eletrodos de escalpo: %1.</translation>
    </message>
    <message>
        <source>Electrodes with more than one channel, of which montages and analyses use the first good one: %1.</source>
        <translation>Eletrodos com mais de um canal, dos quais montagens e análises usam o primeiro bom: %1.</translation>
    </message>
    <message>
        <source>Epileptiform discharge</source>
        <translation>Descarga epileptiforme</translation>
    </message>
    <message>
        <source>Other abnormality</source>
        <translation>Outra anormalidade</translation>
    </message>
    <message>
        <source>After a seizure</source>
        <translation>Após uma crise</translation>
    </message>
    <message>
        <source>Non-epileptic seizure</source>
        <translation>Crise não epiléptica</translation>
    </message>
    <message>
        <source>Normal background</source>
        <translation>Atividade de base normal</translation>
    </message>
    <message>
        <source>Transient of sleep</source>
        <translation>Grafoelemento do sono</translation>
    </message>
    <message>
        <source>ECG artefact</source>
        <translation>Artefato de ECG</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Calibração</translation>
    </message>
    <message>
        <source>Impedance check</source>
        <translation>Teste de impedância</translation>
    </message>
    <message>
        <source>Awake</source>
        <translation>Vigília</translation>
    </message>
    <message>
        <source>Arousal</source>
        <translation>Microdespertar</translation>
    </message>
    <message>
        <source>Stretch for the coma models</source>
        <translation>Trecho para os modelos de coma</translation>
    </message>
    <message>
        <source>in doubt: %1</source>
        <translation>em dúvida: %1</translation>
    </message>
    <message>
        <source>not: %1</source>
        <translation>não: %1</translation>
    </message>
    <message>
        <source>refers to: %1</source>
        <translation>refere-se a: %1</translation>
    </message>
    <message>
        <source>%1, its start</source>
        <translation>%1, seu início</translation>
    </message>
    <message>
        <source>%1, its end</source>
        <translation>%1, seu fim</translation>
    </message>
    <message>
        <source>the meaning of &quot;%1&quot; is not known</source>
        <translation>o significado de &quot;%1&quot; não é conhecido</translation>
    </message>
    <message>
        <source>a label cannot be empty</source>
        <translation>um rótulo não pode ser vazio</translation>
    </message>
    <message>
        <source>Each side is recorded against its own ear, and the voltage between the ears is unknown. The average reference takes it as zero.</source>
        <translation>Cada lado foi registrado contra a própria orelha, e a tensão entre as orelhas é desconhecida. A referência média a toma por zero.</translation>
    </message>
    <message>
        <source>%1 years</source>
        <translation>%1 anos</translation>
    </message>
    <message>
        <source>%1 months</source>
        <translation>%1 meses</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 dia</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 dias</translation>
    </message>
    <message>
        <source>female</source>
        <translation>feminino</translation>
    </message>
    <message>
        <source>male</source>
        <translation>masculino</translation>
    </message>
    <message>
        <source>The header&apos;s age or dates are placeholders or impossible, so the age is unknown and an adult is assumed.</source>
        <translation>A idade ou as datas do cabeçalho são fictícias ou impossíveis, então a idade é desconhecida e supõe-se um adulto.</translation>
    </message>
    <message>
        <source>The age is unknown, so an adult is assumed.</source>
        <translation>A idade é desconhecida, então supõe-se um adulto.</translation>
    </message>
    <message>
        <source>saturation</source>
        <translation>saturação</translation>
    </message>
    <message>
        <source>mains hum</source>
        <translation>interferência da rede</translation>
    </message>
    <message>
        <source>heavy muscle</source>
        <translation>músculo intenso</translation>
    </message>
    <message>
        <source>eye movement</source>
        <translation>movimento ocular</translation>
    </message>
    <message>
        <source>electrode artefact</source>
        <translation>artefato de eletrodo</translation>
    </message>
    <message>
        <source>movement or very high voltage</source>
        <translation>movimento ou voltagem muito alta</translation>
    </message>
    <message>
        <source>calibration signal</source>
        <translation>sinal de calibração</translation>
    </message>
    <message>
        <source>impedance check</source>
        <translation>teste de impedância</translation>
    </message>
    <message>
        <source>unplugged electrodes</source>
        <translation>eletrodos desconectados</translation>
    </message>
    <message>
        <source>impossible amplitude</source>
        <translation>amplitude impossível</translation>
    </message>
    <message>
        <source>marked artefact</source>
        <translation>artefato marcado</translation>
    </message>
    <message>
        <source>hyperventilation</source>
        <translation>hiperventilação</translation>
    </message>
    <message>
        <source>photic stimulation</source>
        <translation>fotoestimulação</translation>
    </message>
    <message>
        <source>Nearly all of this signal looks like artefact, so only this was left out: %1</source>
        <translation>Quase todo este sinal parece artefato, então só isto foi excluído: %1</translation>
    </message>
    <message>
        <source>The unit is doubtful: the EEG is about 1,000 times too small, or more. If the values are in mV or V, set that in the recording&apos;s details.</source>
        <translation>A unidade é duvidosa: o EEG é cerca de 1.000 vezes menor que o esperado, ou mais. Se os valores estão em mV ou V, defina isso nos detalhes do registro.</translation>
    </message>
    <message>
        <source>The unit is doubtful: the EEG is about 1,000 times too large, or more. If the values are in a smaller unit, such as nV, set that in the recording&apos;s details.</source>
        <translation>A unidade é duvidosa: o EEG é cerca de 1.000 vezes maior que o esperado, ou mais. Se os valores estão numa unidade menor, como nV, defina isso nos detalhes do registro.</translation>
    </message>
    <message>
        <source>Labels whose meaning is unknown or in doubt, and which count as no finding: %1. Say what they mean under Edit &gt; What labels mean, or with nasion-cli labels.</source>
        <translation>Rótulos de significado desconhecido ou duvidoso, que não contam como achado: %1. Defina-os em Editar &gt; Significado dos rótulos, ou com nasion-cli labels.</translation>
    </message>
    <message>
        <source>the age is out of range</source>
        <translation>a idade está fora do intervalo</translation>
    </message>
    <message>
        <source>the patient is asleep throughout</source>
        <translation>o paciente dorme em todo o registro</translation>
    </message>
    <message>
        <source>Any of microstates, transitions, spectra, connectivity, fields and profile, joined with +.</source>
        <translation>Quaisquer de microstates, transitions, spectra, connectivity, fields e profile, unidos por +.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>The clean epochs are read from the double banana, which bipolar files have too, or from electrodes against a common reference.</source>
        <translation>As épocas limpas são lidas da dupla banana, que os arquivos bipolares também têm, ou de eletrodos contra uma referência comum.</translation>
    </message>
    <message>
        <source>Skip them, or count them as normal: all, or only in a data set that has no labels.</source>
        <translation>Ignorá-los ou contá-los como normais: todos, ou só num conjunto de dados sem rótulos.</translation>
    </message>
    <message>
        <source>Varied copies</source>
        <translation>Cópias variadas</translation>
    </message>
    <message>
        <source>Of each recording, with other filters, noise, ECG, open eyes and fewer electrodes. They need the input banana.</source>
        <translation>De cada registro, com outros filtros, ruído, ECG, olhos abertos e menos eletrodos. Exigem a entrada banana.</translation>
    </message>
    <message>
        <source>Share of abnormal recordings</source>
        <translation>Proporção de registros anormais</translation>
    </message>
    <message>
        <source>How common the probability takes them to be. A lower share flags fewer.</source>
        <translation>Quão comuns a probabilidade supõe que sejam. Uma proporção menor sinaliza menos.</translation>
    </message>
    <message>
        <source>Leave out each source</source>
        <translation>Deixar de fora cada fonte</translation>
    </message>
    <message>
        <source>Also tests each data set, or each site or source of a manifest, on a model that never saw it.</source>
        <translation>Testa também cada conjunto de dados, ou cada local ou fonte de um manifesto, num modelo que nunca o viu.</translation>
    </message>
    <message>
        <source>Data sets of one source</source>
        <translation>Conjuntos de dados de fonte única</translation>
    </message>
    <message>
        <source>These are left out whole, whatever their manifests name as sources.</source>
        <translation>Estes são deixados de fora por inteiro, sejam quais forem as fontes que seus manifestos indiquem.</translation>
    </message>
    <message>
        <source>Microstates, the rhythms&apos; fields and the spectrum of the clean waking epochs, with logistic regression. A sweep shows what each kind of feature adds.</source>
        <translation>Microestados, os campos dos ritmos e o espectro das épocas limpas de vigília, com regressão logística. Uma comparação mostra o que cada tipo de atributo acrescenta.</translation>
    </message>
    <message>
        <source>These sources could not be left out, since the others lack a class: %1.</source>
        <translation>Estas fontes não puderam ser deixadas de fora, pois falta uma classe nas outras: %1.</translation>
    </message>
    <message>
        <source>Learns to tell abnormal recordings from normal ones. It needs recordings that each have a class.</source>
        <translation>Aprende a distinguir registros anormais de normais. Precisa de registros que tenham, cada um, uma classe.</translation>
    </message>
    <message>
        <source>It needs %1 of the double banana&apos;s 14 pairs behind Fp1 and Fp2.</source>
        <translation>Precisa de %1 dos 14 pares da dupla banana atrás de Fp1 e Fp2.</translation>
    </message>
    <message>
        <source>normals called abnormal</source>
        <translation>normais classificados como anormais</translation>
    </message>
    <message>
        <source>Each source left out in turn</source>
        <translation>Cada fonte deixada de fora</translation>
    </message>
    <message>
        <source>%1 left out</source>
        <translation>%1 de fora</translation>
    </message>
    <message>
        <source>False findings per hour</source>
        <translation>Achados falsos por hora</translation>
    </message>
    <message>
        <source>False findings</source>
        <translation>Achados falsos</translation>
    </message>
    <message>
        <source>Hours analysed</source>
        <translation>Horas analisadas</translation>
    </message>
    <message>
        <source>Marked discharges</source>
        <translation>Descargas marcadas</translation>
    </message>
    <message>
        <source>Hours analysed, free of discharges</source>
        <translation>Horas analisadas, sem descargas</translation>
    </message>
    <message>
        <source>Share of abnormal recordings flagged</source>
        <translation>Fração dos registros anormais sinalizados</translation>
    </message>
    <message>
        <source>Abnormal recordings</source>
        <translation>Registros anormais</translation>
    </message>
    <message>
        <source>Hours analysed, of healthy people</source>
        <translation>Horas analisadas, de pessoas saudáveis</translation>
    </message>
    <message>
        <source>Share of healthy recordings that the model itself flagged</source>
        <translation>Fração dos registros saudáveis que o próprio modelo sinalizou</translation>
    </message>
    <message>
        <source>Share of abnormal recordings that the model itself flagged</source>
        <translation>Fração dos registros anormais que o próprio modelo sinalizou</translation>
    </message>
    <message>
        <source>Where only the rules ran: share of healthy flagged</source>
        <translation>Só com as regras: fração dos saudáveis sinalizados</translation>
    </message>
    <message>
        <source>Where only the rules ran: share of abnormal flagged</source>
        <translation>Só com as regras: fração dos anormais sinalizados</translation>
    </message>
    <message>
        <source>Share of healthy people flagged</source>
        <translation>Fração das pessoas saudáveis sinalizadas</translation>
    </message>
    <message>
        <source>Healthy people</source>
        <translation>Pessoas saudáveis</translation>
    </message>
    <message>
        <source>Share of healthy recordings flagged</source>
        <translation>Fração dos registros saudáveis sinalizados</translation>
    </message>
    <message>
        <source>Healthy recordings</source>
        <translation>Registros saudáveis</translation>
    </message>
    <message>
        <source>Hours not analysed</source>
        <translation>Horas não analisadas</translation>
    </message>
    <message>
        <source>The model analysed none of these recordings</source>
        <translation>O modelo não analisou nenhum destes registros</translation>
    </message>
    <message>
        <source>%L1 of %L2 healthy people flagged</source>
        <translation>%L1 de %L2 pessoas saudáveis sinalizadas</translation>
    </message>
    <message>
        <source>%L1 of %L2 abnormal recordings flagged</source>
        <translation>%L1 de %L2 registros anormais sinalizados</translation>
    </message>
    <message>
        <source>%L1 of %L2 seizures found</source>
        <translation>%L1 de %L2 crises encontradas</translation>
    </message>
    <message>
        <source>%L1 of %L2 marked discharges found</source>
        <translation>%L1 de %L2 descargas marcadas encontradas</translation>
    </message>
    <message>
        <source>%L1 false findings an hour, in %2</source>
        <translation>%L1 achados falsos por hora, em %2</translation>
    </message>
    <message>
        <source>%L1 of %L2 recordings right</source>
        <translation>%L1 de %L2 registros corretos</translation>
    </message>
    <message>
        <source>%L1 left out</source>
        <translation>%L1 excluídos</translation>
    </message>
    <message>
        <source>False</source>
        <translation>Falso</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Perdido</translation>
    </message>
    <message>
        <source>These figures are a test only if the model was trained on none of these people. Its card says what it was trained on.</source>
        <translation>Estas métricas só são um teste se o modelo não foi treinado com nenhuma destas pessoas. A ficha diz com o que ele foi treinado.</translation>
    </message>
    <message>
        <source>The model was trained on a data set named &quot;%1&quot;. If this is the same one, these figures are not a test, and are too good.</source>
        <translation>O modelo foi treinado com um conjunto de dados chamado &quot;%1&quot;. Se for o mesmo, estas métricas não são um teste, e são boas demais.</translation>
    </message>
    <message>
        <source>no age is given, so an adult is assumed.</source>
        <translation>não há idade, então supõe-se um adulto.</translation>
    </message>
    <message>
        <source>Recordings that were not analysed or were skipped: %1. They count neither as clean nor as flagged.</source>
        <translation>Registros não analisados ou ignorados: %1. Não contam como limpos nem como sinalizados.</translation>
    </message>
    <message>
        <source>Marked events in those recordings, which are not in the sensitivity: %1.</source>
        <translation>Eventos marcados nesses registros, que não entram na sensibilidade: %1.</translation>
    </message>
    <message>
        <source>a finished model, with no training</source>
        <translation>um modelo pronto, sem treino</translation>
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
        <translation>%1, pela probabilidade do modelo</translation>
    </message>
    <message>
        <source>Analysing recording %1 of %2</source>
        <translation>Analisando o registro %1 de %2</translation>
    </message>
    <message>
        <source>the label &quot;%1&quot;</source>
        <translation>o rótulo &quot;%1&quot;</translation>
    </message>
    <message>
        <source>A marked seizure</source>
        <translation>Uma crise marcada</translation>
    </message>
    <message>
        <source>a seizure is marked in it with no duration; mark its end too</source>
        <translation>há uma crise marcada sem duração; marque também o seu fim</translation>
    </message>
    <message>
        <source>labelled a seizure with none marked, so taken as a seizure throughout.</source>
        <translation>rotulado como crise sem nenhuma marcada, então tomado por crise do início ao fim.</translation>
    </message>
    <message>
        <source>%1, and no event file or mark. They are not among the healthy, but every seizure found there counts as false.</source>
        <translation>%1, e nenhum arquivo de eventos ou marca. Não estão entre os saudáveis, mas toda crise encontrada ali conta como falsa.</translation>
    </message>
    <message>
        <source>no label, event file or marked seizure, so taken as healthy and free of seizures.</source>
        <translation>sem rótulo, arquivo de eventos ou crise marcada, então tomado por saudável e sem crises.</translation>
    </message>
    <message>
        <source>A marked discharge</source>
        <translation>Uma descarga marcada</translation>
    </message>
    <message>
        <source>Labelled &quot;%1&quot;</source>
        <translation>Rotulado &quot;%1&quot;</translation>
    </message>
    <message>
        <source>it has seizures, but no discharge is marked in it</source>
        <translation>tem crises, mas nenhuma descarga marcada</translation>
    </message>
    <message>
        <source>%1, and no marked discharge. They are not among the healthy, but every spike found there counts as false.</source>
        <translation>%1, e nenhuma descarga marcada. Não estão entre os saudáveis, mas toda espícula encontrada ali conta como falsa.</translation>
    </message>
    <message>
        <source>no label and no marked discharge, so taken as free of discharges.</source>
        <translation>sem rótulo e sem descarga marcada, então tomado por livre de descargas.</translation>
    </message>
    <message>
        <source>the model gave no probability for it</source>
        <translation>o modelo não lhe deu probabilidade</translation>
    </message>
    <message>
        <source>Taken as healthy</source>
        <translation>Tomado por saudável</translation>
    </message>
    <message>
        <source>%1; a finding is listed, but the probability is %L2</source>
        <translation>%1; há um achado, mas a probabilidade é %L2</translation>
    </message>
    <message>
        <source>%1; no finding is listed, and the probability is %L2</source>
        <translation>%1; não há achado, e a probabilidade é %L2</translation>
    </message>
    <message>
        <source>it has no label, and its seizures show that it is not normal</source>
        <translation>não tem rótulo, e suas crises mostram que não é normal</translation>
    </message>
    <message>
        <source>no label in their data set, so taken as healthy.</source>
        <translation>sem rótulo no seu conjunto de dados, então tomado por saudável.</translation>
    </message>
    <message>
        <source>the label &quot;%1&quot;, which is taken as healthy.</source>
        <translation>o rótulo &quot;%1&quot;, tomado por saudável.</translation>
    </message>
    <message>
        <source>the label &quot;%1&quot;, which is taken as abnormal.</source>
        <translation>o rótulo &quot;%1&quot;, tomado por anormal.</translation>
    </message>
    <message>
        <source>its label &quot;%1&quot; is none of the model&apos;s classes (%2)</source>
        <translation>seu rótulo &quot;%1&quot; não é uma das classes do modelo (%2)</translation>
    </message>
    <message>
        <source>Labelled &quot;%1&quot;, but the stretches vote &quot;%2&quot;</source>
        <translation>Rotulado &quot;%1&quot;, mas os trechos votam &quot;%2&quot;</translation>
    </message>
    <message>
        <source>models of the task &quot;%1&quot; cannot be checked</source>
        <translation>modelos da tarefa &quot;%1&quot; não podem ser conferidos</translation>
    </message>
    <message>
        <source>The table&apos;s age, &quot;%1&quot;, is not a possible one and was not used.</source>
        <translation>A idade da tabela, &quot;%1&quot;, não é possível e não foi usada.</translation>
    </message>
    <message>
        <source>No age was taken from the folder&apos;s table (%1).</source>
        <translation>Nenhuma idade foi lida da tabela da pasta (%1).</translation>
    </message>
    <message>
        <source>Leaving out source %1 of %2</source>
        <translation>Deixando de fora a fonte %1 de %2</translation>
    </message>
    <message>
        <source>Labels in the training data whose meaning was unknown: %1.</source>
        <translation>Rótulos de significado desconhecido nos dados de treino: %1.</translation>
    </message>
    <message>
        <source>Ages</source>
        <translation>Idades</translation>
    </message>
    <message>
        <source>Patient&apos;s code: %1</source>
        <translation>Código do paciente: %1</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Nome: %1</translation>
    </message>
    <message>
        <source>Born, by the header: %1</source>
        <translation>Nascimento, segundo o cabeçalho: %1</translation>
    </message>
    <message>
        <source>Sex: %1</source>
        <translation>Sexo: %1</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Idade</translation>
    </message>
    <message>
        <source>years, or &quot;6 months&quot;</source>
        <translation>anos, ou &quot;6 meses&quot;</translation>
    </message>
    <message>
        <source>Age:</source>
        <translation>Idade:</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no age from 0 to %2 years, so the age was not changed.</source>
        <translation>&quot;%1&quot; não é uma idade de 0 a %2 anos, então a idade não foi alterada.</translation>
    </message>
    <message>
        <source>What labels mean…</source>
        <translation>Significado dos rótulos…</translation>
    </message>
    <message>
        <source>What was left out</source>
        <translation>O que foi excluído</translation>
    </message>
    <message>
        <source>List spindles, blinks and artefacts too</source>
        <translation>Listar também fusos, piscamentos e artefatos</translation>
    </message>
    <message>
        <source>change the age</source>
        <translation>alterar a idade</translation>
    </message>
    <message>
        <source>Everybody is healthy</source>
        <translation>Todos são saudáveis</translation>
    </message>
    <message>
        <source>No model for this task</source>
        <translation>Nenhum modelo para esta tarefa</translation>
    </message>
    <message>
        <source>Everybody&apos;s age, in years</source>
        <translation>Idade de todos, em anos</translation>
    </message>
    <message>
        <source>each one&apos;s own</source>
        <translation>a de cada um</translation>
    </message>
    <message>
        <source>Sets the data set&apos;s labels aside</source>
        <translation>Ignora os rótulos do conjunto de dados</translation>
    </message>
    <message>
        <source>File…</source>
        <translation>Arquivo…</translation>
    </message>
    <message>
        <source>Choose a model&apos;s file</source>
        <translation>Escolher o arquivo de um modelo</translation>
    </message>
    <message>
        <source>A model to check</source>
        <translation>Um modelo a conferir</translation>
    </message>
    <message>
        <source>Age in years</source>
        <translation>Idade em anos</translation>
    </message>
    <message>
        <source>Nothing is trained. Use recordings of people whom the model has not seen.</source>
        <translation>Nada é treinado. Use registros de pessoas que o modelo não viu.</translation>
    </message>
    <message>
        <source>Shipped: %1</source>
        <translation>De fábrica: %1</translation>
    </message>
    <message>
        <source>Yours: %1</source>
        <translation>Seu: %1</translation>
    </message>
    <message>
        <source>Mistakes, and what was not analysed</source>
        <translation>Erros, e o que não foi analisado</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>None: every recording was analysed, and none was wrong.</source>
        <translation>Nenhum: todos os registros foram analisados, e nenhum estava errado.</translation>
    </message>
    <message>
        <source>Double-click a row to open it there. The window shows the findings of the model in use.</source>
        <translation>Clique duas vezes numa linha para abri-la ali. A janela mostra os achados do modelo em uso.</translation>
    </message>
    <message>
        <source>Train your own models, or check ours</source>
        <translation>Treine seus modelos, ou confira os nossos</translation>
    </message>
    <message>
        <source>Choose the task and the kind of run on the left, then start it beneath them. A model should be tested on people whom it has not seen.</source>
        <translation>Escolha à esquerda a tarefa e o tipo de execução, e inicie logo abaixo. Um modelo deve ser testado em pessoas que ele não viu.</translation>
    </message>
    <message>
        <source>Check a finished model</source>
        <translation>Conferir um modelo pronto</translation>
    </message>
    <message>
        <source>Check the model</source>
        <translation>Conferir o modelo</translation>
    </message>
    <message>
        <source>At the default sensitivity: %1.</source>
        <translation>Na sensibilidade padrão: %1.</translation>
    </message>
    <message>
        <source>Raised within it: %1</source>
        <translation>Apontado dentro dele: %1</translation>
    </message>
    <message>
        <source>Patient&apos;s code</source>
        <translation>Código do paciente</translation>
    </message>
    <message>
        <source>Born, by the header</source>
        <translation>Nascimento, segundo o cabeçalho</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexo</translation>
    </message>
    <message>
        <source>The groups and their rates leave out the seizures.</source>
        <translation>Os grupos e suas taxas excluem as crises.</translation>
    </message>
    <message>
        <source>Hatched stretches were not analysed. The last five lanes are darker where more channels have that fault.</source>
        <translation>Os trechos hachurados não foram analisados. As últimas cinco faixas são mais escuras onde mais canais têm a falha.</translation>
    </message>
    <message>
        <source>Also: %1</source>
        <translation>Também: %1</translation>
    </message>
    <message>
        <source>State: %1</source>
        <translation>Estado: %1</translation>
    </message>
    <message>
        <source>Not judged, because %1.</source>
        <translation>Não avaliado, porque %1.</translation>
    </message>
    <message>
        <source>Extras</source>
        <translation>Extras</translation>
    </message>
    <message>
        <source>What labels mean</source>
        <translation>Significado dos rótulos</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>What its words say</source>
        <translation>O que suas palavras dizem</translation>
    </message>
    <message>
        <source>Meaning:</source>
        <translation>Significado:</translation>
    </message>
    <message>
        <source>The analyses, exports, training and the report go by what a label means. Choose or type a label to say what it means in all recordings.</source>
        <translation>As análises, as exportações, o treino e o laudo seguem o significado de um rótulo. Escolha ou digite um rótulo para dizer o que ele significa em todos os registros.</translation>
    </message>
    <message>
        <source>Within seizures, and listed under them in Findings: %L1.</source>
        <translation>Dentro de crises, e listadas sob elas em Achados: %L1.</translation>
    </message>
    <message>
        <source>No spikes outside seizures</source>
        <translation>Nenhuma espícula fora das crises</translation>
    </message>
    <message>
        <source>No analysis reads this second.</source>
        <translation>Nenhuma análise lê este segundo.</translation>
    </message>
    <message>
        <source>It is left out of the background, the spectra and the microstates. Seizures are still looked for.</source>
        <translation>É excluído da atividade de base, dos espectros e dos microestados. Crises ainda são procuradas.</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Excluído</translation>
    </message>
    <message>
        <source>%1 of the channels are usable</source>
        <translation>%1 dos canais são aproveitáveis</translation>
    </message>
    <message>
        <source>Analysis complete; %1 of %2 did not apply</source>
        <translation>Análise concluída; %1 de %2 não se aplicaram</translation>
    </message>
    <message>
        <source>adult assumed</source>
        <translation>suposto adulto</translation>
    </message>
    <message>
        <source>In or near sleep throughout: only asymmetry, focal slowing and suppression were judged</source>
        <translation>Em sono ou perto dele em todo o registro: só foram julgados assimetria, alentecimento focal e supressão</translation>
    </message>
    <message>
        <source>%1 was not searched for spikes: it is flat, no EEG, or marked as artefact.</source>
        <translation>Não se procuraram espículas em %1: o sinal é plano, não é EEG ou está marcado como artefato.</translation>
    </message>
</context>
</TS>
