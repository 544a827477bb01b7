//! The words of headers in English, German, French, Spanish and Portuguese.
//!
//! All are in lower case and without accents, and a phrase is written as one word.

use super::Role;

/// How surely a header names its role. Of two headers with one role, the surer has it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// An abbreviation such as "BT", or a known word in an unknown phrase. The user is told of it.
    Guess,
    /// A stand-in, such as "description" for the name.
    Weak,
    /// A synonym among other words, such as "min duration".
    Loose,
    /// A synonym.
    Exact,
}

/// Whole headers.
pub const SYNONYMS: &[(Role, Fit, &str)] = &[
    (Role::Id, Fit::Exact, "id jobid taskid activityid processid pid"),
    (Role::Id, Fit::Loose, "number no nr num code j nummer numero codigo kurzel kennung"),
    (Role::Id, Fit::Weak, "index unnamed0 sno srno slno uniqueid issuekey"),
    (Role::Name, Fit::Exact, "name names jobname taskname activityname nom nombre nome vorgangsname"),
    (
        Role::Name,
        Fit::Loose,
        "job jobs task tasks activity activities process processes operation auftrag auftrage aufgabe vorgang \
         prozess aktivitat tatigkeit arbeitspaket tache taches activite activites processus tarea tareas actividad \
         actividades proceso procesos trabajo tarefa tarefas atividade atividades processo processos trabalho",
    ),
    (
        Role::Name,
        Fit::Weak,
        "description label title summary bezeichnung beschreibung designation libelle intitule descripcion descricao",
    ),
    (
        Role::Time,
        Fit::Exact,
        "time times duration durations processingtime processingtimes processtime proctime bursttime burst \
         servicetime runtime executiontime exectime length p t dauer zeit bearbeitungszeit bearbeitungsdauer \
         bedienzeit rechenzeit laufzeit ausfuhrungszeit prozesszeit vorgangsdauer duree durees duracion duracao",
    ),
    (Role::Time, Fit::Loose, "dur ptime normaltime normalduration"),
    (Role::Time, Fit::Guess, "bt pt et cpu effort aufwand estimate originalestimate"),
    (
        Role::Mean,
        Fit::Exact,
        "mean average avg expected expectation expectedvalue mu μ ep te mittelwert erwartungswert",
    ),
    (
        Role::Mean,
        Fit::Loose,
        "mittlere erwartete moyenne moyen esperance media medio promedio esperado esperada esperanza",
    ),
    (
        Role::Sd,
        Fit::Exact,
        "sd std stdev stddev standarddeviation stddeviation sigma σ standardabweichung ecarttype \
         desviacionestandar desviaciontipica desviopadrao",
    ),
    (Role::Variance, Fit::Exact, "variance var σ2 sigma2 varianz varianza variancia"),
    (Role::Cv, Fit::Exact, "cv coefficientofvariation coefficientvariation variationskoeffizient"),
    (Role::Cv2, Fit::Exact, "cv2 scv squaredcv cvsquared squaredcoefficientofvariation"),
    (Role::Family, Fit::Exact, "family distribution dist verteilung loi distribucion distribuicao"),
    (Role::Min, Fit::Exact, "min minimum optimistic opt bestcase best low optimistisch"),
    (Role::Min, Fit::Loose, "minimal minimale minimo minima shortest"),
    (Role::Mode, Fit::Exact, "mode mostlikely likely mostprobable realistic wahrscheinlich"),
    (Role::Mode, Fit::Loose, "probable plusprobable masprobable provavel maisprovavel moda"),
    (Role::Max, Fit::Exact, "max maximum pessimistic pess worstcase worst high pessimistisch"),
    (Role::Max, Fit::Loose, "maximal maximale maximo maxima longest"),
    (Role::Weight, Fit::Exact, "weight weights w gewicht poids peso"),
    (Role::Weight, Fit::Loose, "pesos"),
    (Role::Weight, Fit::Guess, "wgt importance"),
    (
        Role::Release,
        Fit::Exact,
        "release releases releasedate releasedates arrival arrivaldate ready earlieststart r freigabe",
    ),
    (
        Role::Release,
        Fit::Loose,
        "released available availablefrom availableat notbefore submit submission llegada chegada liberacion \
         liberacao disponibilite",
    ),
    (Role::Release, Fit::Guess, "at arr rel rd"),
    (Role::After, Fit::Exact, "after pred preds dependson depends deps requires vorganger"),
    (Role::After, Fit::Loose, "follows blockedby waitsfor dependenton parents dependede dependde prec"),
    (Role::Successors, Fit::Exact, "successors succ succs"),
    (Role::Successors, Fit::Loose, "precedes followedby blocks dependents"),
    (Role::Unit, Fit::Loose, "unit units timeunit durationunit einheit unite unidad unidade"),
    (
        Role::Outline,
        Fit::Exact,
        "outlinelevel indentlevel gliederungsebene niveauhierarchique niveldeesquema niveldaestruturadetopicos",
    ),
    (Role::Outline, Fit::Loose, "wbs wbscode outline outlinenumber psp pspcode edt eap"),
    (Role::Outline, Fit::Weak, "issummary sammelvorgang"),
    (Role::Parent, Fit::Guess, "parent parentid"),
];

/// Beginnings of words that are inflected or misspelt in many ways. They also count inside a phrase.
pub const STEMS: &[(Role, &str)] = &[
    (
        Role::After,
        "predec preceden preceded precedin dependenc prereq vorganger vorgaenger abhangig voraussetzung \
         anterior anterieur antecede antecess prealable",
    ),
    (Role::Successors, "successor successeur sucesor sucessor nachfolg posterior posterieur suivant"),
    (Role::Release, "release arriv ankunft freigabe bereitstell llegada chegada"),
    (Role::Weight, "weight gewicht pondera"),
    (Role::Min, "optimis otimis"),
    (Role::Mode, "likel wahrscheinlich realist"),
    (Role::Max, "pessimis pesimis"),
];

/// Words that add nothing to a header.
pub const FILLERS: &str = "job jobs task tasks activity activities process of the estimate estimated est immediate \
    direct der des prozess geschatzte direkte unmittelbare de d du la l tache taches activite processus estime \
    estimee immediat immediats immediates del tarea actividad actividades proceso estimado estimada inmediato \
    inmediata inmediatos inmediatas da do tarefa atividade atividades processo imediata imediatas";

/// Words that say that a header is about a time.
pub const TIME_WORDS: &str =
    "time times duration durations burst dauer zeit duree temps duracion tiempo duracao tempo rafaga";

/// Words that say that a time is the processing time.
pub const WORK_WORDS: &str = "processing proc service execution exec cpu p traitement operatoire ejecucion \
    procesamiento servicio execucao processamento servico";

/// Words of columns that hold something else than a job's own data: results, deadlines, costs and the like.
pub const UNRELATED: &str = "wait waiting turnaround around completion finish finished end start due deadline slack \
    float crash setup response remaining flow idle lead lag weighted rate cost costs count number type priority \
    resource resources machine machines capacity role owner status quantum io inter interarrival between late \
    latest early earliest actual spent stamp timestamp zone version ct tat wt rt es ef ls lf dd \
    wartezeit ende anfang beginn kosten prioritat ressource maschine attente fin debut cout marge priorite \
    espera retorno respuesta resposta inicio fim costo coste custo holgura folga prioridad prioridade recurso";
