//! Headers as people write them, and the values that speak for or against them.

use crate::support::*;

#[test]
fn headers_are_known_in_many_spellings_and_languages() {
    for header in [
        "jobName;releaseDate;processingTime;jobWeight;dependsOn",
        "Process ID;Arrival Time (ms);CPU Burst Time (ms);Weights;Preceded by",
        "Name of the task;Time at which the job is released;Time required to do it, in days;Weight factor;Tasks that must finish first",
        "Process;AT;BT;Wgt;Prerequisite activities",
        "Vorgang;Ankunftszeit;Dauer in Tagen;Gewichtung;Direkte Vorga\u{308}nger",
        "Auftrag;Freigabezeitpunkt;Bearbeitungszeit;Gewicht;Vorgaenger",
        "Tâche;Date d'arrivée;Durée (j);Poids;Tâches antérieures",
        "Processus;Date de disponibilité;Temps d'exécution;Pondération;Prédécesseurs immédiats",
        "Proceso;Tiempo de llegada;Tiempo de ráfaga;Peso;Actividades precedentes",
        "Nombre de tarea;Fecha de liberación;Duración (días);Ponderación;Predecesoras",
        "Atividade;Tempo de chegada;Duração;Peso;Antecessoras",
        "PROCESSO;CHEGADA;TEMPO DE EXECUÇÃO;PESO;DEPENDÊNCIAS",
    ] {
        assert_eq!(
            jobs(&open(format!("{header}\nA;4;7;2;\nB;0;3;5;A\n"))),
            "A,7,2,4, / B,3,5,0,A",
            "{header}"
        );
    }
    for header in [
        "Vorgang;Optimistische Dauer;Wahrscheinlichste Dauer;Pessimistische Dauer",
        "Tâche;Durée optimiste;Durée la plus probable;Durée pessimiste",
        "Actividad;Tiempo optimista;Tiempo más probable;Tiempo pesimista",
        "Tarefa;Otimista;Mais provável;Pessimista",
        "Activity;t_o;t_m;t_p",
        "task;minDuration;mostLikelyDuration;maxDuration",
        "Activity;Optimistic;Most likely;Pessimistic\n;(a);(m);(b)",
    ] {
        assert_eq!(jobs(&open(format!("{header}\nA;1;2;6\n"))), "A,pert(1, 2, 6),1,0,", "{header}");
    }
}

#[test]
fn results_and_other_data_get_no_role() {
    for header in [
        "Waiting time",
        "CompletionTime",
        "WT",
        "Setup time",
        "Tiempo de espera",
        "Weighted completion",
        "Arrival rate",
        "Number of predecessors",
        "Max workers",
        "Booked time",
    ] {
        assert_eq!(
            jobs(&open(format!("job,duration,{header}\nA,3,2\nB,1,4\n"))),
            "A,3,1,0, / B,1,1,0,",
            "{header}"
        );
    }
    assert_eq!(roles("Task Mode,Task Name,Duration,Media\nAuto,A,3,film\n"), "ignore,name,time,ignore");
    assert_asks("job,Waiting time\nA,3\n", "no header names", "--columns");
}

#[test]
fn a_guess_is_marked_and_told_until_the_user_has_chosen() {
    let text = "Job,AT,Booked time (min),weight\nA,0,30,1\nB,5,20,2\n";
    assert_eq!(reading(text, "{}").guessed, [false, true, true, false]);
    assert_warns(&open(text), "Read by a guess: \"AT\" as release and \"Booked time (min)\" as time.");
    let chosen = reading(text, r#"{"columns": ["name", "ignore", "time", "release"]}"#);
    assert_eq!(chosen.guessed, [false; 4]);
    let import = chosen.result.unwrap();
    assert_eq!(jobs(&import), "A,30,1,1, / B,20,1,2,");
    assert_eq!(import.warnings, ["Ignored: \"AT\"."]);
    assert_eq!(reading(r#"{"machines": 1, "jobs": []}"#, "{}").preview, None);
}

#[test]
fn a_column_that_counts_is_no_length_if_another_can_be() {
    assert_eq!(jobs(&open("P,Burst\n1,8\n2,5\n")), "1,8,1,0, / 2,5,1,0,");
    assert_eq!(jobs(&open("P,BT\nP1,8\nP2,5\n")), "P1,8,1,0, / P2,5,1,0,");
    assert_eq!(jobs(&open("p,w\n1,8\n2,5\n3,4\n")), "1,1,8,0, / 2,2,5,0, / 3,3,4,0,");
    assert_eq!(jobs(&open("Customer,time\n0,8\n1,5\n")), "0,8,1,0, / 1,5,1,0,");
    assert_warns(&open("p,w\n1,8\n2,5\n3,4\n"), "guess: \"p\" as time");
    assert_asks("P,AT\n1,0\n2,5\n3,9\n", "counts 1, 2, 3", "--columns");
    assert_asks("P,BT\n3,8\n1,5\n", "the time or the number of the job", "--columns");
    assert_asks("P,Kesto\n1,8\n2,5\n", "no header names", "--columns id,time");
    assert_asks("job,time,BT\nA,1,8\nB,2,5\nC,3,4\n", "counts 1, 2, 3", "--columns");
    assert_eq!(roles("1,0,12\n2,3,7\n3,5,20\n"), "id,release,time");
}

#[test]
fn a_column_that_rises_from_zero_is_proposed_as_the_release_date() {
    let rows = "A,0,8\nB,2,5\nC,7,4\n";
    assert_asks(format!("Työ,Tulo,Kesto\n{rows}"), "no header names", "--columns name,release,time");
    assert_asks(format!("job,Tulo,time\n{rows}"), "rises from 0", "--columns name,release,time");
    assert_asks(format!("job,Time,Service\n{rows}"), "rises from 0", "--columns name,release,time");
    assert_eq!(jobs(&open(format!("job,Start,time\n{rows}"))), "A,8,1,0, / B,5,1,0, / C,4,1,0,");
}

#[test]
fn a_column_that_lists_jobs_is_not_dropped() {
    assert_asks("job,time,Ennen\nA,1,\nB,2,A\nC,3,A B\n", "lists jobs", "--columns name,time,after");
    assert_asks("job,time,Next\nA,1,B C\nB,2,C\nC,3,-\n", "lists jobs", "--columns name,time,successors");
    assert_eq!(roles("job,time,Room\n1,4,2\n2,2,1\n3,3,1\n"), "name,time,ignore");
}
