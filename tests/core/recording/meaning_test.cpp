#include "core/base/files.h"
#include "core/recording/labels/meaning.h"
#include "core/recording/labels/user_meanings.h"
#include "tests/support/test.h"

using namespace nasion;

class MeaningTest : public QObject {
    Q_OBJECT

    static void verifyAll(const QString& labels, const std::function<bool(const Meaning&)>& holds) {
        QStringList wrong;
        for (const QString& label : labels.split('|')) {
            if (!holds(meaningOf(label)))
                wrong.append(label);
        }
        QCOMPARE(wrong.join('|'), QString());
    }

    static void verifySays(Concept what, const QString& labels) {
        verifyAll(labels,
                  [what](const Meaning& meaning) { return meaning.says(what) && meaning.isPlaced(); });
    }

private slots:
    void knowsASeizureInThreeLanguages() {
        verifySays(
            Concept::Seizure,
            "sz|SZ|sz_foc_ia|sz-gen|fnsz|seiz|Seizure 1|Seizure#2|seizure3|Seizure no. 2|Focal seizure|"
            "Electrographic seizure|sz: left arm|sz: no movement|Seizure, speech absent|Seizure onset|"
            "Non-convulsive seizure|Non-convulsive status epilepticus|Nonmotor seizure|Non-motor seizure|"
            "Absence|Absence seizure|GTCS|Ictal|seizure with muscle artefact|No spikes, but a seizure|"
            "Seizure without clinical signs|seizure, possible left onset|Crise|Crise nº 2|CRISE FOCAL|"
            "Crise no sono|Crise de ausência|Convulsão|Crisis|Crisis epiléptica|Convulsión|"
            "Crisis sin clínica|epileptic-seizure|Seizure (not responding)|Seizure, clinical signs: "
            "none|Seizure: who?");
    }

    void aDeniedOrRecalledSeizureIsNone() {
        verifyAll(
            "no seizure|No seizures seen|No evidence of seizure activity|not a seizure|non-seizure|"
            "seizure-free|Seizure: no|seizure ruled out|no spikes or seizures|absence of seizures|"
            "sem crise|Não houve crise|Ausência de crises|sin crisis|No hay crisis|post-ictal|Pós-ictal|"
            "pre-ictal|interictal|inter-ictal|after seizure|history of seizures|non-epileptic seizure|PNES|"
            "crise não epiléptica|crise de ansiedade|seizure medication|bckg|false seizure",
            [](const Meaning& meaning) { return !meaning.says(Concept::Seizure) && meaning.isPlaced(); });
    }

    void whatIsUnknownOrDoubtedIsNotPlaced() {
        verifyAll(
            "Anfall|T1|769|seizure?|Possible seizure|seizure (suspected)|¿crisis?|suspeita de crise|"
            "no response seizure|Szabo|R|of|",
            [](const Meaning& meaning) { return !meaning.isPlaced() && !meaning.says(Concept::Seizure); });
    }

    void normalThingsAreNoAbnormality() {
        verifyAll(
            "no spike|slow eye movement|slow-wave sleep|Sono de ondas lentas|vertex sharp wave|wicket spikes|"
            "ECG spike|spike-like artefact|sin puntas|no slowing|photic driving|alpha attenuation",
            [](const Meaning& meaning) { return !meaning.says(ConceptKind::Abnormality); });
        verifyAll(
            "spike|sharp wave|spike-and-slow-wave|polyspike|Espícula|Punta-onda|focal_slowing|Lentificação|"
            "slow_posterior_rhythm|burst_suppression|suppression|asymmetry|abnormal|lpd|grda|"
            "periodic discharges|rhythmic delta|slow waves left temporal|spikes in sleep",
            [](const Meaning& meaning) { return meaning.says(ConceptKind::Abnormality); });
        QVERIFY(!meaningOf("spike-and-slow-wave").says(Concept::Slowing));
    }

    void knowsStatesAndProcedures() {
        verifySays(Concept::EyesClosed, "Eyes closed|EyesClosed|eyes_closed|EC|Olhos fechados|ojos cerrados");
        verifySays(Concept::EyesOpen, "Eyes open|EO|opens eyes|Olhos abertos|Ojos abiertos|OA");
        verifySays(Concept::Photic,
                   "Photic 6 Hz|IPS|PS 10Hz|photic|Fotoestimulação|Estimulación luminosa|ELI");
        verifySays(Concept::Hyperventilation,
                   "HV|HV1|HVT 2 min|Hiperventilação|hiperventilacion 1|Hiperpneia");
        verifySays(Concept::Asleep,
                   "asleep|Sleep stage 2|Sleep stage N3|Sleep stage R|N2|REM|non-REM|Sono|Sueño");
        verifySays(Concept::Awake, "Awake|Sleep stage W|W|Vigília|Despierto");
        verifySays(Concept::Artefact, "BAD_|BAD boundary|bad_blink|BAD_ACQ_SKIP|Artifact|Artefato|artf");
        verifyAll("sleep deprived|Sleep stage ?|not asleep|told to try to sleep|sleep spindle",
                  [](const Meaning& meaning) { return !meaning.says(Concept::Asleep); });
        verifyAll("HV not done|no HV|post HV|Hiperventilação não realizada",
                  [](const Meaning& meaning) { return !meaning.says(Concept::Hyperventilation); });
    }

    void everyIdNamesItsOwnConcept() {
        for (const ConceptInfo& info : allConcepts()) {
            QCOMPARE(&allConcepts()[std::size_t(info.what)], &info);
            QVERIFY2(meaningOf(info.id).says(info.what), info.id);
        }
    }

    void theUsersWordComesFirst() {
        saveUserMeaning("Anfall", Concept::Seizure);
        saveUserMeaning("crise", Concept::ClinicalEvent);
        QVERIFY(meaningOf(" ANFALL ").says(Concept::Seizure));
        QVERIFY(meaningOf("Anfall: linker Arm").says(Concept::Seizure));
        QVERIFY(!meaningOf("Crise").says(Concept::Seizure));
        QCOMPARE(loadUserMeanings().size(), 2);
        saveUserMeaning("CRISE", std::nullopt);
        QVERIFY(meaningOf("Crise").says(Concept::Seizure));

        const QString path = userDataFolder("meanings.json");
        writeFileAtomically(path, R"({"format": "nasion-meanings", "version": 2})");
        VERIFY_CONTAINS(test::errorOf([] { saveUserMeaning("x", Concept::Note); }), "newer");
        QVERIFY(QFile::remove(path));
        QVERIFY(loadUserMeanings().isEmpty());
    }
};

NASION_TEST(MeaningTest)
#include "meaning_test.moc"
