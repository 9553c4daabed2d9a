#include "core/recording/labels/phrases.h"

#include <QHash>
#include <QSet>

#include <array>

namespace nasion {
namespace {

/// Commas part the phrases, and bars the alternatives for a word. A word that ends in "+" also has a plural.
struct Synonyms {
    Concept what;
    const char* anywhere;
    const char* alone = "";
};

constexpr auto synonymTable = std::to_array<Synonyms>({
    {Concept::Seizure,
     "seizure+|seizing|sz+|seiz|ictal|convulsion+|gtc+|gtcs|fbtcs|ncse|ncs|esz|ecsz, status epilepticus,"
     "fnsz|gnsz|spsz|cpsz|absz|tnsz|cnsz|tcsz|atsz|mysz, tonic clonic, epileptic|infantile spasm+,"
     "typical|atypical absence+, epileptic fit+|attack+, crise+|crisis|convulsao|convulsoes|convulsiones,"
     "ictais|ictales|ctcg, estado|status epileptico, estado de mal, ataque+ epileptico+,"
     "espasmo+ epileptico+|infantil|infantis|infantiles, ausencia+ tipica+|atipica+, tonico clonica+",
     "absence+|ausencia+|fit"},
    {Concept::Epileptiform,
     "spike+|spiking|polyspike+|sharps|epileptiform|discharge+|ied+|spsw|gsw|swd+|hypsarrhythmia|sharpwave+,"
     "sharp wave+|transient+, spike+|polyspike+|sharp and slow wave+, spike+|polyspike+|sharp slow wave+,"
     "slow spike+|sharp, espicula+|poliespicula+|ponta+|poliponta+|punta+|polipunta+|espiga+|descarga+,"
     "epileptiforme+|paroxismo+|hipsarritmia, onda+ aguda+, espicula+|ponta+|punta+ onda+ lenta+",
     "sharp"},
    {Concept::PeriodicDischarges,
     "lpd+|gpd+|bipd+|pled+|gped+|bipled+, periodic discharge+|pattern+|complexes, triphasic wave+,"
     "periodic lateralized|lateralised|epileptiform discharge+, descarga+ periodica+, onda+ trifasica+"},
    {Concept::RhythmicDelta, "rda|lrda|grda|firda|tirda|oirda, rhythmic delta, delta ritmico|ritmica"},
    {Concept::Slowing,
     "slowing|lentificacao|alentecimento|lentificacion|enlentecimiento, slow wave+|activity|background,"
     "slow posterior, polymorphic delta, onda+|atividade|actividad lenta+, ritmo posterior lento",
     "slow"},
    {Concept::Asymmetry, "asymmetry|assimetria|asimetria"},
    {Concept::BurstSuppression,
     "burst suppression|attenuation, suppression burst, surto supressao, brote|salva|estallido supresion"},
    {Concept::Suppression,
     "suppression|suppressed|attenuation|supressao|atenuacao|supresion|atenuacion|isoelectric,"
     "electrocerebral inactivity|silence"},
    {Concept::Abnormal, "abnormal|abnormality|abnormalities|anormal|anormalidade+|anormalidad|anomalia+"},
    {Concept::Postictal, "postictal|posictal|poscritico|postcritico, post|pos ictal|critico"},
    {Concept::NonEpilepticSeizure,
     "pnes|cnep|nesz|pseudoseizure+|pseudocrise+|pseudocrisis|psychogenic|psicogenica+|psicogena+,"
     "nonepileptic|psychogenic|dissociative|functional|pseudo seizure+, non epileptic seizure+, seizure pnes,"
     "crise+|crisis nao|no epileptica+, crise+|crisis psicogenica+|psicogena+|dissociativa+|disociativa+"},
    {Concept::ClinicalEvent,
     "episode+|episodio+|aura|jerk+|myoclonus|mioclonia+|abalo+|syncope|sincope|pushbutton, push|event "
     "button,"
     "clinical|patient event+, evento+ clinico+, seizure button|alarm, botao|boton de evento|crise|crisis,"
     "crise+|crisis de ansiedade|ansiedad|panico|tosse|tos|choro|llanto|asma, crise+|crisis hipertensiva+"},
    {Concept::Background,
     "bckg|nonseizure|nonictal|nonepileptiform, posterior dominant rhythm, alpha|mu rhythm, ritmo alfa|mu",
     "background|normal|baseline|interictal|pdr|alpha|alfa, background activity, atividade|actividad de "
     "base"},
    {Concept::NormalVariant,
     "wicket+|lambda|rmtd|sreda|bets, normal|benign variant+, wicket spike+, small sharp spike+,"
     "benign epileptiform transient+, 6 positive spike+, slow alpha variant, slow wave+ of youth,"
     "posterior slow wave+ of youth, photic driving|response, alpha attenuation|suppression|blocking,"
     "variante+ normal|normais|normales|benigna+, variante+ da|de normalidade|normalidad"},
    {Concept::SleepTransient,
     "spindle+|posts|kcomplex|fuso+|huso+|vertex|vertice, sleep spindle+|transient+, k complex|complexes,"
     "vertex sharp|spike+, vertex sharp wave+|transient+, positive occipital sharp transient+,"
     "positive occipital sharp transient+ of sleep, hypnagogic hypersynchrony, complexo+|complejo+ k,"
     "fuso+|huso+ de|do|del sono|sueno, onda+ aguda+ do|de|del vertice|vertex"},
    {Concept::Artefact,
     "artefact+|artifact+|artefactual|artifactual|artf|artefato+|artefacto+|noise|noisy|ruido+|sweat|suor,"
     "sudor|interference|interferencia|disconnected|unplugged|desconectado|desconectada,"
     " bad segment+|data|signal|epoch+|interval",
     "art"},
    {Concept::Blink,
     "blink+|blinking|eyeblink+|eybl|piscada+|piscamento+|piscar|piscando|pestanejo|parpadeo+|pestaneo,"
     "blink artefact+|artifact+, artefato+|artefacto+ de piscada+|piscamento|parpadeo"},
    {Concept::EyeMovement,
     "eyem|saccade+|nystagmus|nistagmo, eye|ocular movement+|flutter|artefact+|artifact+,"
     "eye movement artefact+|artifact+, movimento+|movimiento+|artefato+|artefacto+ ocular|oculares,"
     "movimento+|movimiento+ dos|de olhos|ojos"},
    {Concept::Muscle,
     "muscle+|muscular|musculares|musculo+|emg|musc|myogenic|shiv|shivering, muscle|emg spike+"},
    {Concept::Movement,
     "movement+|moving|moves|mvt|mvmt|motion|movimento+|movimentacao|movimiento+|mexendo|moviendose,"
     "cough+|coughing|tosse|talking|falando|hablando"},
    {Concept::Chewing,
     "chew+|chewing|swallow+|swallowing|eating|mastigacao|mastigando|masticacion|masticando|degluticao,"
     "deglucion|comendo|comiendo"},
    {Concept::ElectrodeArtefact,
     "elpp|pop+|popping, electrode+|lead+ artefact+|artifact+|off|loose|spike+, loose|bad electrode+|lead+,"
     "bad channel+, high impedance+, artefato+|artefacto+ de|do|del eletrodo+|electrodo+,"
     "eletrodo+|electrodo+ solto+|suelto+, mau|mal contato|contacto, impedancia+ alta+",
     "elec"},
    {Concept::EcgArtefact,
     "ecg|ekg|cardiac|pulse artefact+|artifact+|spike+, artefato+|artefacto+ de ecg|pulso"},
    {Concept::Calibration,
     "calibration+|calibrating|calib|biocal+|biocalibration|calibracao|calibracion|calibragem, bio cal+,"
     "cal signal|mode|pulse+, test signal",
     "cal"},
    {Concept::ImpedanceCheck, "impedance+|impedancia+", "imp, imp check"},
    {Concept::Hyperventilation,
     "hyperventilation|hyperventilating|hyperventilate|hv|hvt|hpv|overbreathing|hyperpnea|hyperpnoea,"
     "hiperventilacao|hiperventilacion|hiperventilando|hiperpneia|hiperpnea, over breathing",
     "hp"},
    {Concept::Photic,
     "photic|ips|photostimulation|strobe|fotoestimulacao|fotoestimulacion|fotoestimulo|fotica|fotico,"
     "photo stimulation|stim, foto estimulacao|estimulacion, estimulacao|estimulacion luminosa",
     "ps|photo|foto|flash|flashes|fei|eli|efi"},
    {Concept::EyesOpen,
     "eyesopen, eye+ open|opened|opening, open|opens|opened|opening eye+, olho+ aberto+, ojo+ abierto+,"
     "abertura|apertura ocular|palpebral, abre|abriu|abrir|abra olhos|ojos, abre|abriu|abrir|abra os|los "
     "olhos|ojos,"
     "abertura|apertura dos|de olhos|ojos",
     "eo|oa"},
    {Concept::EyesClosed,
     "eyesclosed, eye+ closed|close|closing|closure|shut, close|closes|closed|closing eye+, olho+ fechado+,"
     "ojo+ cerrado+, fechamento|cierre ocular|palpebral, fecha|fechou|fechar|feche|cierra|cerrar olhos|ojos,"
     "fecha|fechou|fechar|feche|cierra|cerrar os|los olhos|ojos, fechamento|cierre dos|de olhos|ojos",
     "ec|oc"},
    {Concept::Awake,
     "awake|wake|wakes|woke|waking|awakening|awakens|wakefulness|vigilia|acordado|acordada|acordou|desperto,"
     "desperta|despierto|despierta|despertar, stage w|0|wake, sleep stage w|0|wake|awake, estagio|fase|etapa "
     "w",
     "w|alert|alerta"},
    {Concept::Drowsy,
     "drowsy|drowsiness|sleepy|dozing|somnolent|sonolencia|sonolento|sonolenta|somnolencia|somnoliento,"
     "somnolienta, falling asleep"},
    {Concept::Asleep,
     "asleep|sleep|sleeping|sleeps|nrem|rem|sws|sono|dormindo|dormiu|adormeceu|sueno|dormido|dormida|"
     "durmiendo,"
     "duerme, non|nao|no rem, slow wave sleep, rapid eye movement sleep, non rapid eye movement sleep,"
     "back to sleep, sono|sueno de onda+ lenta+, stage|estagio|fase|etapa n|r|ii|iii, stage|estagio 1|2|3|4",
     "n 1|2|3|4"},
    {Concept::Arousal, "arousal+|microdespertar|microdespertares"},
    {Concept::Medication,
     "medication+|medicacao|medicacion|medicamento+|lorazepam|midazolam|diazepam|propofol|levetiracetam,"
     "seizure medication+|drug+"},
    {Concept::Stretch, "", "stretch|trecho|tramo"},
    {Concept::Note,
     "note|nota|comment|comentario|boundary|apnea|apnoea|apneia|hypopnea|hypopnoea|snore|snoring,"
     "lights on|off|out, sleep deprived|deprivation|study|apnea|apnoea, sleep stage ?, to sleep,"
     "privacao|privacion de|do|del sono|sueno, limb|leg movement+, impedance+|impedancia+ ok|good,"
     "recording|rec start|starts|end|ends|stop, start|end of recording, not analysed"},
});

struct Grammar {
    PhraseRole role;
    const char* phrases;
};

constexpr auto grammarTable = std::to_array<Grammar>({
    {PhraseRole::DeniesNext, "no|not|non|without|never|nor|neither|denies|nao|sem|nenhum|nenhuma|nem|nega|"
                             "sin|ningun|ninguna|ni|niega,"
                             "false|falsa|falso, absence|free of, negative for, ausencia|livre|libre de"},
    {PhraseRole::DeniesLast,
     "free|absent|none|excluded|removed|omitted|refused|deferred|contraindicated|ausente+|descartada+,"
     "descartado+|contraindicada, ruled out, not seen|done|performed|present|confirmed|possible,"
     "nao|no realizada|realizado|observada+|observado+|confirmada"},
    {PhraseRole::Doubts,
     "?|possible|possibly|maybe|suspected|suspect|suspicious|questionable|query|doubtful|unlikely|like,"
     "possivel|suspeita|duvidosa|duvidoso|talvez|posible|sospecha|dudosa|dudoso, rule out"},
    {PhraseRole::Starts,
     "start|starts|started|starting|begin|begins|beginning|onset|inicio|inicia|comeco|comienzo|comienza"},
    {PhraseRole::Ends, "end|ends|ended|ending|stop|stops|stopped|off|offset|finish|finished|done|fim|fin|"
                       "final|termino|termina"},
    {PhraseRole::Follows, "post|after|following|pos|apos|depois|despues|tras"},
    {PhraseRole::Refers, "during|while|before|pre|inter|since|history|hx|previous|prior|last|risk|durante|"
                         "antes|historia|historico,"
                         "antecedente+|ultima|risco|riesgo"},
    {PhraseRole::Separates, "with|but|then|plus|com|mas|con|pero, followed by"},
    {PhraseRole::Qualifies,
     "a|an|the|of|to|and|or|is|was|are|any|more|further|new|clear|definite|obvious|evidence|sign+|seen|"
     "activity,"
     "patient|pt|check|test|stage|stimulation|stim|intermittent|hz|min|minute+|s|sec|second+|left|right|"
     "focal,"
     "generalized|generalised|diffuse|clinical|subclinical|electrographic|epileptic|eeg|frontal|temporal|"
     "central,"
     "parietal|occipital|de|da|do|del|e|y|o|ou|uma|una|ha|hay|houve|hubo|se|observa|observan|evidencia+|"
     "sinais,"
     "signos|atividade|actividad|paciente|teste|prueba|estagio|fase|etapa|estimulacao|estimulacion|"
     "intermitente,"
     "minuto+|clinica+|eletrografica+|electrografica+|epileptica+|nova+|nueva+|es|clara+,"
     "non|nao|no motor|motora|convulsive|convulsiva|convulsivo"},
});

QStringList spellingsOf(const QString& pattern) {
    QStringList spellings{QString()};
    for (const QString& alternatives : pattern.split(' ', Qt::SkipEmptyParts)) {
        QStringList longer;
        for (const QString& word : alternatives.split('|')) {
            for (const QString& before : std::as_const(spellings)) {
                const QString spelling = before + (before.isEmpty() ? "" : " ") + word;
                if (word.endsWith('+'))
                    longer += {spelling.chopped(1), spelling.chopped(1) + 's'};
                else
                    longer.append(spelling);
            }
        }
        spellings = std::move(longer);
    }
    return spellings;
}

struct PhraseBook {
    QHash<QString, Phrase> phrases;
    /// The first words of longer phrases.
    QSet<QString> beginnings;

    PhraseBook() {
        for (const Synonyms& synonyms : synonymTable) {
            add(synonyms.anywhere, PhraseRole::Names, synonyms.what);
            add(synonyms.alone, PhraseRole::NamesAlone, synonyms.what);
        }
        for (const Grammar& grammar : grammarTable)
            add(grammar.phrases, grammar.role, Concept::Note);
    }

    void add(const QString& patterns, PhraseRole role, Concept what) {
        for (const QString& pattern : patterns.split(',', Qt::SkipEmptyParts)) {
            for (const QString& spelling : spellingsOf(pattern)) {
                phrases.insert(spelling, {role, what, int(spelling.count(' ')) + 1});
                for (qsizetype end = spelling.indexOf(' '); end > 0; end = spelling.indexOf(' ', end + 1))
                    beginnings.insert(spelling.left(end));
            }
        }
    }
};

} // namespace

QStringList labelWords(const QString& text) {
    QStringList words;
    QString word;
    const auto endWord = [&] {
        if (!word.isEmpty())
            words.append(std::exchange(word, {}));
    };
    const QString plain = text.normalized(QString::NormalizationForm_KD);
    QChar last;
    for (qsizetype index = 0; index < plain.size(); ++index) {
        const QChar character = plain[index];
        if (character.isMark())
            continue;
        // "EyesClosed" and "HV2" are two words each.
        if (!character.isLetterOrNumber() || character.isDigit() != last.isDigit() ||
            (character.isUpper() && last.isLower()))
            endWord();
        const bool endsSentence = character == '.' && index + 1 < plain.size() && plain[index + 1].isSpace();
        if (character.isLetterOrNumber())
            word += character.toLower();
        else if (character == '?' || character == QChar(0xBF))
            words.append("?");
        else if (endsSentence || QStringView(u",;:()\n").contains(character) ||
                 (character == '-' && last.isSpace()))
            words.append(",");
        last = character;
    }
    endWord();
    return words;
}

const Phrase* phraseAt(const QStringList& words, qsizetype first) {
    static const PhraseBook book;
    const Phrase* longest = nullptr;
    QString spelling = words[first];
    for (qsizetype next = first + 1;; ++next) {
        if (const auto found = book.phrases.constFind(spelling); found != book.phrases.constEnd())
            longest = &*found;
        if (next == words.size() || !book.beginnings.contains(spelling))
            return longest;
        spelling += ' ' + words[next];
    }
}

} // namespace nasion
