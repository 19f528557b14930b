#include "fs-column-vocabulary.h"

#include <string.h>

#include "fs-grid.h"

#define MAX_HEADING_SIZE 120
#define MAX_STAGE 1000
#define MAX_WORDS 6
#define WORD_BREAKS " _,:/"
#define ONLY_TIMES " p pi pj processing processingtime duration duree tempsdexecution "
#define MACHINES " m machine timeonm timeonmachine tempsm tempsmachine dureem dureemachine "
#define STAGES " p pi pj stage etage op operation processingtime duration duree "
#define TOTALS                                                                                     \
  " total totals sum subtotal grandtotal average mean min max "                                    \
  "totaux somme soustotal totalgeneral moyenne σ "
#define REMARKS                                                                                    \
  " note notes remark remarks comment comments description meaning unit units "                    \
  "remarque remarques commentaire commentaires signification unite unites "
#define STAGES_ZERO " m0 machine0 p0 stage0 etage0 op0 operation0 "

#define OTHER_FIGURES                                                                                                                                                                      \
  " w wi wj weight weights priority quantity qty count size cost price value profit penalty rank position index seq sequence start end finish completion c ci cj d slack setup date year " \
  "poids priorite quantite qte taille cout prix valeur penalite rang debut fin marge annee "
#define NUMBERED_JOBS "  j job t task tache piece order commande "
#define ALL_STAGES                                                                                 \
  " machine machines stage stages operation operations etage etages etape etapes poste postes "

/* Each list holds folded words, with a space on either side of every one. */
static const struct
{
  FsField field;
  FsMatch match;
  const char *words;
} vocabulary[] = {
  { FS_FIELD_NAME, FS_MATCH_SURE, " job jobs name jobname task tasks taskname " },
  { FS_FIELD_NAME, FS_MATCH_SURE, " nom tache taches travail travaux piece pieces " },
  { FS_FIELD_NAME, FS_MATCH_LOOSE, " id jobid jobno jobnumber jobi jobj i j ji no number " },
  { FS_FIELD_NAME, FS_MATCH_LOOSE, " part item order numero commande product produit n " },
  { FS_FIELD_NAME, FS_MATCH_LOOSE, " tachei tachej taski taskid nomdelatache nomdelapiece " },
  { FS_FIELD_R, FS_MATCH_SURE, " r ri rj release releases releasedate releasetime head " },
  { FS_FIELD_R, FS_MATCH_SURE, " ready readytime arrival arrivaltime arrivee datedarrivee " },
  { FS_FIELD_R, FS_MATCH_SURE, " disponibilite datededisponibilite datesdedisponibilite " },
  { FS_FIELD_R, FS_MATCH_SURE,
    " releasedates releasetimes readydate arrivaldate dispo datededispo " },
  { FS_FIELD_A, FS_MATCH_SURE, " a ai aj p1 p1i p1j pi1 pj1 stage1 firststage " },
  { FS_FIELD_A, FS_MATCH_SURE, " mc common commonmachine etage1 premieretage machinecommune " },
  { FS_FIELD_B, FS_MATCH_SURE, " b bi bj p2 p2i p2j pi2 pj2 stage2 secondstage " },
  { FS_FIELD_B, FS_MATCH_SURE, " dedicated etage2 deuxiemeetage secondetage " },
  { FS_FIELD_Q, FS_MATCH_SURE, " q qi qj delivery deliverytime deliverydelay tail " },
  { FS_FIELD_Q, FS_MATCH_SURE, " livraison delaidelivraison delaisdelivraison " },
  { FS_FIELD_Q, FS_MATCH_SURE, " deliverytimes tempsdelivraison dureedelivraison latence " },
  { FS_FIELD_TYPE, FS_MATCH_SURE, " type types typei typej jobtype typedetache typedepiece " },
  { FS_FIELD_TYPE, FS_MATCH_LOOSE, " machine family famille category categorie " },
  { FS_FIELD_DUE, FS_MATCH_SURE, " due duedate duedates echeance datedecheance datedue " },
  { FS_FIELD_DUE, FS_MATCH_LOOSE, " di dj deadline datelimite " },
};

static const struct
{
  const char *words;
  guint seconds;
} units[] = {
  { " s sec second seconds seconde secondes ", 1 },
  { " min mins mn minute minutes ", 60 },
  { " h hr hrs hour hours heure heures ", 3600 },
  { " d day days jour jours ", 86400 },
};

/* Keeps letters and digits, in lower case and without accents, and puts a space at each end. */
static char *
fold (const char *text, gsize length)
{
  g_autofree char *decomposed = g_utf8_normalize (text, (gssize) length, G_NORMALIZE_NFKD);
  GString *word = g_string_new (" ");

  for (const char *at = decomposed; *at != '\0'; at = g_utf8_next_char (at))
    if (g_unichar_isalnum (g_utf8_get_char (at)))
      g_string_append_unichar (word, g_unichar_tolower (g_utf8_get_char (at)));
  return g_string_free (g_string_append_c (word, ' '), FALSE);
}

/* Reads " m3 " as 3, if " m " is one of @stems. Letters count too, as in " machineb ". */
static guint
look_up_stage (const char *word, const char *stems)
{
  const gsize length = strcspn (word, "0123456789");
  const gboolean is_lettered =
      g_str_has_prefix (word, " machine") && strlen (word) == strlen (" machinea ");
  const gsize stem_length = is_lettered ? strlen (" machine") : length;
  g_autofree char *stem = g_strdup_printf ("%.*s ", (int) stem_length, word);
  const char *rest = word + stem_length;

  if (strstr (stems, stem) == NULL)
    return 0;
  if (is_lettered && *rest >= 'a' && *rest <= 'h')
    return (guint) (*rest - 'a' + 1);
  return (guint) MIN (g_ascii_strtoull (rest, NULL, 10), MAX_STAGE);
}

static FsHeading
look_up_field (const char *word)
{
  for (gsize i = 0; i < G_N_ELEMENTS (vocabulary); i++)
    if (strstr (vocabulary[i].words, word) != NULL)
      return (FsHeading){ .match = vocabulary[i].match, .field = vocabulary[i].field };
  return (FsHeading){ .match = FS_MATCH_NONE };
}

static FsHeading
look_up (const char *word)
{
  FsHeading heading = look_up_field (word);
  const guint machine = look_up_stage (word, MACHINES);

  heading.is_machine = machine > 0;
  heading.is_only_time = strstr (ONLY_TIMES, word) != NULL;
  heading.is_stage_zero = strstr (STAGES_ZERO, word) != NULL;
  heading.stage = machine > 0 ? machine : look_up_stage (word, STAGES);
  if (heading.match == FS_MATCH_NONE
      && (heading.is_only_time || heading.stage == 1 || heading.stage == 2))
    {
      heading.match = FS_MATCH_LOOSE;
      heading.field = heading.stage == 2 ? FS_FIELD_B : FS_FIELD_A;
    }
  return heading;
}

static guint
look_up_unit (const char *word)
{
  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (strstr (units[i].words, word) != NULL)
      return units[i].seconds;
  return 0;
}

static guint
count_words (const char *text, gsize length)
{
  guint count = 1;

  for (gsize i = 0; i < length; i++)
    count += strchr (WORD_BREAKS, text[i]) != NULL ? 1 : 0;
  return count;
}

/* "Release date r", "r / min" and "a en minutes" say more than one thing. What counts is a symbol
 * or a name at either end, if the rest does not contradict it. */
static FsHeading
look_up_phrase (const char *text, gsize length)
{
  for (gsize cut = 1; cut < length; cut++)
    {
      if (strchr (WORD_BREAKS, text[cut]) == NULL)
        continue;

      g_autofree char *left = fold (text, cut);
      g_autofree char *right = fold (text + cut, length - cut);
      const gboolean has_preposition =
          g_str_has_prefix (right, " in") || g_str_has_prefix (right, " en");
      g_autofree char *unit = g_strconcat (" ", right + (has_preposition ? 3 : 1), NULL);
      FsHeading first = look_up (left);
      const FsHeading second = look_up (right);

      first.unit_seconds = look_up_unit (unit);
      if (first.match != FS_MATCH_NONE
          && (first.unit_seconds > 0
              || (second.match != FS_MATCH_NONE && second.field == first.field)))
        return first;
      if (second.match == FS_MATCH_SURE && fs_field_is_time (second.field)
          && (first.is_only_time || strstr (" time temps ", left) != NULL))
        return second;
    }
  return (FsHeading){ .match = FS_MATCH_NONE };
}

static FsHeading
parse_unmarked (const char *text)
{

  const gsize length = strnlen (text, MAX_HEADING_SIZE);

  if (length == 0 || length == MAX_HEADING_SIZE || fs_grid_is_number (text))
    return (FsHeading){ .match = FS_MATCH_NONE };

  const gsize bracket = strcspn (text, "([");
  g_autofree char *name = fold (text, bracket);
  g_autofree char *remark = fold (text + bracket, length - bracket);
  FsHeading heading = look_up (name);

  if (heading.match == FS_MATCH_NONE && heading.stage == 0 && !heading.is_stage_zero
      && count_words (text, bracket) <= MAX_WORDS)
    heading = look_up_phrase (text, bracket);

  /* In "Cutting (a)", the remark is what tells. */
  if ((heading.match == FS_MATCH_NONE && heading.stage == 0) || heading.is_only_time)
    {
      const FsHeading told = look_up (remark);

      if (told.match == FS_MATCH_SURE || told.stage > 0)
        {
          heading = told;
          heading.match = MIN (told.match, FS_MATCH_LOOSE);
        }
    }
  if (length == 1 && g_ascii_isupper (text[0]) && text[0] <= 'H')
    heading.stage = (guint) (text[0] - 'A' + 1);
  heading.unit_seconds = MAX (heading.unit_seconds, look_up_unit (remark));
  return heading;
}

const char *
fs_heading_mark (FsStageKind kind)
{
  return kind == FS_STAGE_COMMON ? " common" : " by type";
}

FsHeading
fs_heading_parse (const char *text)
{
  g_return_val_if_fail (text != NULL, (FsHeading){ 0 });

  const gsize length = strlen (text);
  FsHeading heading = parse_unmarked (text);

  heading.name_length = length;
  for (FsStageKind kind = FS_STAGE_COMMON; kind <= FS_STAGE_BY_TYPE; kind++)
    {
      const gsize mark = strlen (fs_heading_mark (kind));

      if (length <= mark || g_ascii_strcasecmp (text + length - mark, fs_heading_mark (kind)) != 0)
        continue;

      g_autofree char *name = g_strchomp (g_strndup (text, length - mark));

      /* "Time common" is known as a whole. A stage may be named Delivery. */
      if (heading.match == FS_MATCH_NONE || !fs_field_is_stage (heading.field))
        heading = parse_unmarked (name);
      if (!fs_field_is_stage (heading.field))
        heading.match = FS_MATCH_NONE;
      heading.is_marked = TRUE;
      heading.kind = kind;
      heading.name_length = strlen (name);
    }
  return heading;
}

guint
fs_heading_parse_unit (const char *text)
{
  const gsize length = strnlen (text, MAX_HEADING_SIZE);
  g_autofree char *word = fold (text, length < MAX_HEADING_SIZE ? length : 0);

  return look_up_unit (word);
}

/* Whether @text is one of @words, but for a remark in brackets. */
static gboolean
is_among (const char *text, const char *words)
{
  if (strnlen (text, MAX_HEADING_SIZE) == MAX_HEADING_SIZE)
    return FALSE;

  g_autofree char *word = fold (text, strcspn (text, "(["));
  return word[1] != ' ' && strstr (words, word) != NULL;
}

/* Whether @text is a number after one of @stems. */
static gboolean
is_numbered (const char *text, const char *stems)
{
  if (strnlen (text, MAX_HEADING_SIZE) == MAX_HEADING_SIZE)
    return FALSE;

  g_autofree char *word = fold (text, strcspn (text, "(["));
  const gsize stem_length = strcspn (word, "0123456789");
  g_autofree char *stem = g_strdup_printf ("%.*s ", (int) stem_length, word);

  return word[stem_length] != '\0' && strstr (stems, stem) != NULL;
}

gboolean
fs_heading_is_symbol (const char *text)
{
  return is_numbered (text, STAGES) || is_among (text, " a b ");
}

gboolean
fs_heading_is_numbered_job (const char *text)
{
  return is_numbered (text, NUMBERED_JOBS);
}

gboolean
fs_heading_is_stages (const char *text)
{
  return is_among (text, ALL_STAGES);
}

gboolean
fs_heading_is_other_figure (const char *text)
{
  return is_among (text, OTHER_FIGURES) || fs_heading_is_total (text);
}

gboolean
fs_heading_is_subtotal (const char *text)
{
  const char *last_space = strrchr (text, ' ');

  return last_space != NULL
         && (g_ascii_strncasecmp (text, "total ", strlen ("total ")) == 0
             || g_ascii_strcasecmp (last_space, " total") == 0);
}

gboolean
fs_heading_is_total (const char *text)
{
  return is_among (text, TOTALS) || fs_heading_is_subtotal (text);
}

gboolean
fs_heading_is_remark (const char *text)
{
  return is_among (text, REMARKS);
}
