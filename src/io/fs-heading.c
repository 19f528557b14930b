#include "fs-heading.h"

#include <string.h>

#define MAX_HEADING_SIZE 120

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
  { FS_FIELD_NAME, FS_MATCH_LOOSE, " part item order numero commande " },
  { FS_FIELD_R, FS_MATCH_SURE, " r ri rj release releases releasedate releasetime head " },
  { FS_FIELD_R, FS_MATCH_SURE, " ready readytime arrival arrivaltime arrivee datedarrivee " },
  { FS_FIELD_R, FS_MATCH_SURE, " disponibilite datededisponibilite datesdedisponibilite " },
  { FS_FIELD_A, FS_MATCH_SURE, " a ai aj p1 p1i p1j pi1 pj1 stage1 firststage " },
  { FS_FIELD_A, FS_MATCH_SURE, " mc common commonmachine etage1 premieretage machinecommune " },
  { FS_FIELD_B, FS_MATCH_SURE, " b bi bj p2 p2i p2j pi2 pj2 stage2 secondstage " },
  { FS_FIELD_B, FS_MATCH_SURE, " dedicated etage2 deuxiemeetage secondetage " },
  { FS_FIELD_Q, FS_MATCH_SURE, " q qi qj delivery deliverytime deliverydelay tail " },
  { FS_FIELD_Q, FS_MATCH_SURE, " livraison delaidelivraison delaisdelivraison " },
  { FS_FIELD_TYPE, FS_MATCH_SURE, " type types typei typej jobtype typedetache typedepiece " },
  { FS_FIELD_TYPE, FS_MATCH_LOOSE, " machine family famille category categorie " },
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

static FsHeading
look_up (const char *word)
{
  for (gsize i = 0; i < G_N_ELEMENTS (vocabulary); i++)
    if (strstr (vocabulary[i].words, word) != NULL)
      return (FsHeading){ .match = vocabulary[i].match, .field = vocabulary[i].field };
  return (FsHeading){ .match = FS_MATCH_NONE };
}

static guint
look_up_unit (const char *word)
{
  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (strstr (units[i].words, word) != NULL)
      return units[i].seconds;
  return 0;
}

FsHeading
fs_heading_parse (const char *text)
{
  g_return_val_if_fail (text != NULL, (FsHeading){ 0 });

  const gsize length = strnlen (text, MAX_HEADING_SIZE);

  if (length == 0 || length == MAX_HEADING_SIZE)
    return (FsHeading){ .match = FS_MATCH_NONE };

  const gsize bracket = strcspn (text, "([");
  g_autofree char *name = fold (text, bracket);
  g_autofree char *remark = fold (text + bracket, length - bracket);
  FsHeading heading = look_up (name);

  /* In "Cutting (a)", the remark is what tells. */
  if (heading.match == FS_MATCH_NONE)
    {
      heading = look_up (remark);
      heading.match = heading.match == FS_MATCH_SURE ? FS_MATCH_LOOSE : FS_MATCH_NONE;
    }
  heading.unit_seconds = look_up_unit (remark);
  return heading;
}

gboolean
fs_heading_is_total (const char *text)
{
  g_return_val_if_fail (text != NULL, FALSE);

  const gsize length = strnlen (text, MAX_HEADING_SIZE);

  if (length == MAX_HEADING_SIZE)
    return FALSE;

  g_autofree char *word = fold (text, length);
  return strstr (" total totals sum totaux somme ", word) != NULL;
}
