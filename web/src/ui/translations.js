// The box's words in other languages than English. They are fetched with the
// engine, and only on a page in one of them. A language whose plurals need more
// than two forms puts the count after a colon.

/** @type {Record<string, Omit<import("./strings.js").Words, "search">>} */
export const TRANSLATIONS = {
  ar: {
    clear: "مسح", close: "إغلاق", loading: "جارٍ البحث…", result: "النتائج: {count}", results: "النتائج: {count}",
    none: "لا نتائج عن «{query}»", corrected: "عرض النتائج عن «{query}»", error: "البحث غير متاح.",
    retry: "إعادة المحاولة", more: "عرض المزيد", sort: "ترتيب حسب", relevance: "الصلة", newest: "الأحدث",
    oldest: "الأقدم", allLanguages: "كل اللغات", navigate: "تنقل", open: "فتح",
  },
  de: {
    clear: "Leeren", close: "Schließen", loading: "Suche läuft…", result: "{count} Treffer",
    results: "{count} Treffer", none: "Keine Treffer für „{query}“", corrected: "Treffer für „{query}“",
    error: "Die Suche ist nicht verfügbar.", retry: "Erneut versuchen", more: "Mehr anzeigen",
    sort: "Sortieren nach", relevance: "Relevanz", newest: "Neueste", oldest: "Älteste",
    allLanguages: "Alle Sprachen", navigate: "Navigieren", open: "Öffnen",
  },
  es: {
    clear: "Borrar", close: "Cerrar", loading: "Buscando…", result: "{count} resultado",
    results: "{count} resultados", none: "Sin resultados para «{query}»", corrected: "Resultados para «{query}»",
    error: "La búsqueda no está disponible.", retry: "Reintentar", more: "Mostrar más", sort: "Ordenar por",
    relevance: "Relevancia", newest: "Más recientes", oldest: "Más antiguos", allLanguages: "Todos los idiomas",
    navigate: "Navegar", open: "Abrir",
  },
  fr: {
    clear: "Effacer", close: "Fermer", loading: "Recherche…", result: "{count} résultat",
    results: "{count} résultats", none: "Aucun résultat pour « {query} »", corrected: "Résultats pour « {query} »",
    error: "La recherche est indisponible.", retry: "Réessayer", more: "Afficher plus", sort: "Trier par",
    relevance: "Pertinence", newest: "Plus récents", oldest: "Plus anciens", allLanguages: "Toutes les langues",
    navigate: "Naviguer", open: "Ouvrir",
  },
  it: {
    clear: "Cancella", close: "Chiudi", loading: "Ricerca…", result: "{count} risultato",
    results: "{count} risultati", none: "Nessun risultato per «{query}»", corrected: "Risultati per «{query}»",
    error: "La ricerca non è disponibile.", retry: "Riprova", more: "Mostra altri", sort: "Ordina per",
    relevance: "Pertinenza", newest: "Più recenti", oldest: "Meno recenti", allLanguages: "Tutte le lingue",
    navigate: "Naviga", open: "Apri",
  },
  ja: {
    clear: "クリア", close: "閉じる", loading: "検索中…", result: "{count} 件", results: "{count} 件",
    none: "「{query}」の検索結果はありません", corrected: "「{query}」の検索結果", error: "検索できません。", retry: "再試行", more: "もっと見る",
    sort: "並べ替え", relevance: "関連度順", newest: "新しい順", oldest: "古い順", allLanguages: "すべての言語", navigate: "移動",
    open: "開く",
  },
  ko: {
    clear: "지우기", close: "닫기", loading: "검색 중…", result: "결과 {count}개", results: "결과 {count}개",
    none: "“{query}” 검색 결과 없음", corrected: "“{query}” 검색 결과", error: "검색할 수 없습니다.", retry: "다시 시도", more: "더 보기",
    sort: "정렬", relevance: "관련도순", newest: "최신순", oldest: "오래된 순", allLanguages: "모든 언어", navigate: "이동",
    open: "열기",
  },
  nl: {
    clear: "Wissen", close: "Sluiten", loading: "Bezig met zoeken…", result: "{count} resultaat",
    results: "{count} resultaten", none: "Geen resultaten voor ‘{query}’", corrected: "Resultaten voor ‘{query}’",
    error: "Zoeken is niet beschikbaar.", retry: "Opnieuw proberen", more: "Meer tonen", sort: "Sorteren op",
    relevance: "Relevantie", newest: "Nieuwste", oldest: "Oudste", allLanguages: "Alle talen",
    navigate: "Navigeren", open: "Openen",
  },
  pl: {
    clear: "Wyczyść", close: "Zamknij", loading: "Wyszukiwanie…", result: "Wyniki: {count}",
    results: "Wyniki: {count}", none: "Brak wyników dla „{query}”", corrected: "Wyniki dla „{query}”",
    error: "Wyszukiwanie jest niedostępne.", retry: "Spróbuj ponownie", more: "Pokaż więcej", sort: "Sortuj według",
    relevance: "Trafność", newest: "Najnowsze", oldest: "Najstarsze", allLanguages: "Wszystkie języki",
    navigate: "Nawiguj", open: "Otwórz",
  },
  pt: {
    clear: "Limpar", close: "Fechar", loading: "Pesquisando…", result: "{count} resultado",
    results: "{count} resultados", none: "Sem resultados para “{query}”", corrected: "Resultados para “{query}”",
    error: "A pesquisa não está disponível.", retry: "Tentar novamente", more: "Mostrar mais", sort: "Ordenar por",
    relevance: "Relevância", newest: "Mais recentes", oldest: "Mais antigos", allLanguages: "Todos os idiomas",
    navigate: "Navegar", open: "Abrir",
  },
  ru: {
    clear: "Очистить", close: "Закрыть", loading: "Поиск…", result: "Найдено: {count}", results: "Найдено: {count}",
    none: "Нет результатов по запросу «{query}»", corrected: "Результаты по запросу «{query}»",
    error: "Поиск недоступен.", retry: "Повторить", more: "Показать ещё", sort: "Сортировка",
    relevance: "По релевантности", newest: "Сначала новые", oldest: "Сначала старые", allLanguages: "Все языки",
    navigate: "Выбрать", open: "Открыть",
  },
  zh: {
    clear: "清除", close: "关闭", loading: "搜索中…", result: "{count} 个结果", results: "{count} 个结果",
    none: "没有“{query}”的结果", corrected: "显示“{query}”的结果", error: "无法搜索。", retry: "重试", more: "显示更多", sort: "排序",
    relevance: "相关度", newest: "最新", oldest: "最早", allLanguages: "所有语言", navigate: "切换", open: "打开",
  },
  "zh-Hant": {
    clear: "清除", close: "關閉", loading: "搜尋中…", result: "{count} 個結果", results: "{count} 個結果",
    none: "沒有「{query}」的結果", corrected: "顯示「{query}」的結果", error: "無法搜尋。", retry: "重試", more: "顯示更多", sort: "排序",
    relevance: "相關度", newest: "最新", oldest: "最早", allLanguages: "所有語言", navigate: "切換", open: "開啟",
  },
};
