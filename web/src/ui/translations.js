// The box's words. Each language is one string in the order of KEYS, which
// keeps the script small. A language whose plurals need more than two forms
// puts the count after a colon.

export const KEYS = /** @type {const} */ ([
  "search", "clear", "close", "loading", "result", "results", "none", "corrected", "error",
  "retry", "more", "sort", "relevance", "newest", "oldest", "allLanguages", "navigate", "open",
]);

/** @type {Record<string, string>} */
export const TRANSLATIONS = {
  en: "Search|Clear|Close|Searching…|{count} result|{count} results|No results for “{query}”|Showing results for “{query}”|Search is unavailable.|Try again|Show more|Sort by|Relevance|Newest|Oldest|All languages|Navigate|Open",
  de: "Suchen|Leeren|Schließen|Suche läuft…|{count} Treffer|{count} Treffer|Keine Treffer für „{query}“|Treffer für „{query}“|Die Suche ist nicht verfügbar.|Erneut versuchen|Mehr anzeigen|Sortieren nach|Relevanz|Neueste|Älteste|Alle Sprachen|Navigieren|Öffnen",
  es: "Buscar|Borrar|Cerrar|Buscando…|{count} resultado|{count} resultados|Sin resultados para «{query}»|Resultados para «{query}»|La búsqueda no está disponible.|Reintentar|Mostrar más|Ordenar por|Relevancia|Más recientes|Más antiguos|Todos los idiomas|Navegar|Abrir",
  pt: "Pesquisar|Limpar|Fechar|Pesquisando…|{count} resultado|{count} resultados|Sem resultados para “{query}”|Resultados para “{query}”|A pesquisa não está disponível.|Tentar novamente|Mostrar mais|Ordenar por|Relevância|Mais recentes|Mais antigos|Todos os idiomas|Navegar|Abrir",
  fr: "Rechercher|Effacer|Fermer|Recherche…|{count} résultat|{count} résultats|Aucun résultat pour « {query} »|Résultats pour « {query} »|La recherche est indisponible.|Réessayer|Afficher plus|Trier par|Pertinence|Plus récents|Plus anciens|Toutes les langues|Naviguer|Ouvrir",
  it: "Cerca|Cancella|Chiudi|Ricerca…|{count} risultato|{count} risultati|Nessun risultato per «{query}»|Risultati per «{query}»|La ricerca non è disponibile.|Riprova|Mostra altri|Ordina per|Pertinenza|Più recenti|Meno recenti|Tutte le lingue|Naviga|Apri",
  ru: "Поиск|Очистить|Закрыть|Поиск…|Найдено: {count}|Найдено: {count}|Нет результатов по запросу «{query}»|Результаты по запросу «{query}»|Поиск недоступен.|Повторить|Показать ещё|Сортировка|По релевантности|Сначала новые|Сначала старые|Все языки|Выбрать|Открыть",
  ar: "بحث|مسح|إغلاق|جارٍ البحث…|النتائج: {count}|النتائج: {count}|لا نتائج عن «{query}»|عرض النتائج عن «{query}»|البحث غير متاح.|إعادة المحاولة|عرض المزيد|ترتيب حسب|الصلة|الأحدث|الأقدم|كل اللغات|تنقل|فتح",
  ja: "検索|クリア|閉じる|検索中…|{count} 件|{count} 件|「{query}」の検索結果はありません|「{query}」の検索結果|検索できません。|再試行|もっと見る|並べ替え|関連度順|新しい順|古い順|すべての言語|移動|開く",
  ko: "검색|지우기|닫기|검색 중…|결과 {count}개|결과 {count}개|“{query}” 검색 결과 없음|“{query}” 검색 결과|검색할 수 없습니다.|다시 시도|더 보기|정렬|관련도순|최신순|오래된 순|모든 언어|이동|열기",
  zh: "搜索|清除|关闭|搜索中…|{count} 个结果|{count} 个结果|没有“{query}”的结果|显示“{query}”的结果|无法搜索。|重试|显示更多|排序|相关度|最新|最早|所有语言|切换|打开",
  "zh-Hant": "搜尋|清除|關閉|搜尋中…|{count} 個結果|{count} 個結果|沒有「{query}」的結果|顯示「{query}」的結果|無法搜尋。|重試|顯示更多|排序|相關度|最新|最早|所有語言|切換|開啟",
};
