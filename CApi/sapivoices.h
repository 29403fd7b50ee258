/* SapiVoices: offline speech for Khmer, Thai, Sinhala and Macedonian. GPL-3.0-or-later.
 *
 * Strings are UTF-8. A string that an engine gives lasts until the engine is closed, unless its function says otherwise.
 * A call that fails returns NULL or SAPIVOICES_ERROR, and sapivoices_error says why.
 * Any thread may use an engine; a speech serves one thread at a time. The library cannot be unloaded. */
#ifndef SAPIVOICES_H
#define SAPIVOICES_H

#include <stdint.h>

#ifdef _WIN32
#define SAPIVOICES_CALL __cdecl
#else
#define SAPIVOICES_CALL
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct sapivoices_engine sapivoices_engine;
typedef struct sapivoices_speech sapivoices_speech;

enum { SAPIVOICES_ERROR = -1, SAPIVOICES_END = 0, SAPIVOICES_OK = 1, SAPIVOICES_AUDIO = 2, SAPIVOICES_MARK = 3 };

typedef struct {
    const char *name;     /* km-male */
    const char *label;    /* Khmer, male */
    const char *language; /* km */
    int32_t sample_rate;
} sapivoices_voice;

typedef struct {
    const char *name;    /* punctuation */
    const char *label;   /* Punctuation */
    const char *choices; /* separated by spaces: none some most all */
    const char *value;
} sapivoices_setting;

enum {
    SAPIVOICES_ITEM_TEXT = 0,     /* says text */
    SAPIVOICES_ITEM_SPELL = 1,    /* names each character of text */
    SAPIVOICES_ITEM_PHONEMES = 2, /* says ipa, or text if that cannot be used */
    SAPIVOICES_ITEM_BREAK = 3,    /* is silent for number milliseconds */
    SAPIVOICES_ITEM_MARK = 4      /* gives number back when speech reaches it */
};

typedef struct {
    const char *text;
    const char *ipa;
    const char *language; /* what the text is marked as, such as th or en_US, for its digits and symbols; or NULL */
    int32_t kind;
    int32_t number;
    float rate, pitch, volume; /* factors of the speech's own; 1 changes nothing */
} sapivoices_item;

/* Why this thread's last failed call failed. It lasts until the next failure, and never quotes spoken text. */
const char *SAPIVOICES_CALL sapivoices_error(void);

/* data_folder is VoiceData. user_folder holds settings, dictionaries and voices; NULL means the user's profile. */
sapivoices_engine *SAPIVOICES_CALL sapivoices_open(const char *data_folder, const char *user_folder);
void SAPIVOICES_CALL sapivoices_close(sapivoices_engine *engine);

/* Each fills in the entry at an index and returns SAPIVOICES_OK, or SAPIVOICES_END past the last. */
int32_t SAPIVOICES_CALL sapivoices_get_voice(sapivoices_engine *engine, int32_t index, sapivoices_voice *voice);
int32_t SAPIVOICES_CALL sapivoices_get_language(sapivoices_engine *engine, int32_t index, const char **code);
int32_t SAPIVOICES_CALL sapivoices_get_setting(sapivoices_engine *engine, int32_t index, sapivoices_setting *setting);

/* Changes a setting for this engine's later speech. The user's file is left as it is, and rules the other settings. */
int32_t SAPIVOICES_CALL sapivoices_set(sapivoices_engine *engine, const char *name, const char *value);

/* The name of the voice for a language, or else for a text, or else of any voice. Either may be NULL. */
const char *SAPIVOICES_CALL sapivoices_choose_voice(sapivoices_engine *engine, const char *language, const char *text);

/* The oldest line of the log, or NULL. It lasts until this thread takes another, and never quotes spoken text. */
const char *SAPIVOICES_CALL sapivoices_take_log(sapivoices_engine *engine);

/* Copies the items and returns at once; the work is done as the speech is read. */
sapivoices_speech *SAPIVOICES_CALL sapivoices_speak(
    sapivoices_engine *engine, const char *voice, const sapivoices_item *items, int32_t count);

/* Factors that may change between reads. The boost setting multiplies the rate. */
int32_t SAPIVOICES_CALL sapivoices_set_prosody(sapivoices_speech *speech, float rate, float pitch, float volume);

/* Gives what comes next:
 *   SAPIVOICES_AUDIO  *value 16-bit mono samples at the voice's rate; none while a fault is being worked round
 *   SAPIVOICES_MARK   the mark *value, which follows all the samples so far
 *   SAPIVOICES_END    nothing more */
int32_t SAPIVOICES_CALL sapivoices_read(sapivoices_speech *speech, int16_t *samples, int32_t capacity, int32_t *value);

/* Frees a speech, whether or not it has been read to its end. */
void SAPIVOICES_CALL sapivoices_end(sapivoices_speech *speech);

#ifdef __cplusplus
}
#endif

#endif
