/* client DATA: calls the library as the header declares it, with floating-point exceptions unmasked. */
#define _GNU_SOURCE
#include <assert.h>
#include <fenv.h>
#include <math.h>
#include <stddef.h>
#include <string.h>

#include "sapivoices.h"

enum { TRAPS = FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW | FE_UNDERFLOW };

static void speak_with(sapivoices_engine *engine, const char *voice)
{
    sapivoices_item items[] = {
        { .kind = SAPIVOICES_ITEM_TEXT, .text = "125 Firefox", .rate = 1, .pitch = 1, .volume = 1 },
        { .kind = SAPIVOICES_ITEM_MARK, .number = -7 },
    };
    sapivoices_speech *speech = sapivoices_speak(engine, voice, items, 2);
    int16_t samples[320];
    int32_t next, value, loudest = 0, mark = 0;
    while ((next = sapivoices_read(speech, samples, 320, &value)) > SAPIVOICES_END) {
        if (next == SAPIVOICES_MARK)
            mark = value;
        for (int i = 0; next == SAPIVOICES_AUDIO && i < value; i++)
            loudest = samples[i] > loudest ? samples[i] : loudest;
    }
    assert(next == SAPIVOICES_END && loudest > 1000 && mark == -7);
    sapivoices_end(speech);
}

static void misuse(sapivoices_engine *engine)
{
    sapivoices_item item = { .kind = 99 };
    int16_t sample;
    int32_t value;
    assert(!sapivoices_open(NULL, NULL) && strstr(sapivoices_error(), "data_folder"));
    assert(!sapivoices_open("no such folder", NULL) && strstr(sapivoices_error(), "no such folder"));
    assert(!sapivoices_speak(engine, "klingon", NULL, 0) && strstr(sapivoices_error(), "klingon"));
    assert(!sapivoices_speak(engine, "km", NULL, 1) && !sapivoices_speak(engine, "km", &item, 1));
    assert(sapivoices_get_voice(engine, 0, NULL) == SAPIVOICES_ERROR);
    assert(sapivoices_set(engine, "boost", "9") == SAPIVOICES_ERROR && strstr(sapivoices_error(), "1 to 3"));

    sapivoices_speech *speech = sapivoices_speak(engine, "km", NULL, 0);
    assert(sapivoices_set_prosody(speech, NAN, 1, 1) == SAPIVOICES_ERROR);
    assert(sapivoices_read(speech, &sample, 0, &value) == SAPIVOICES_ERROR);
    assert(sapivoices_read(speech, &sample, 1, &value) == SAPIVOICES_END);
    sapivoices_end(speech);
    sapivoices_end(speech);
    assert(sapivoices_read(speech, &sample, 1, &value) == SAPIVOICES_ERROR);
}

int main(int count, char **arguments)
{
    assert(count == 2);
    feenableexcept(TRAPS);
    sapivoices_engine *engine = sapivoices_open(arguments[1], NULL);
    assert(engine);

    sapivoices_voice voice;
    int voices = 0;
    while (sapivoices_get_voice(engine, voices, &voice) == SAPIVOICES_OK) {
        assert(voice.sample_rate >= 16000 && strstr(voice.name, voice.language));
        speak_with(engine, voice.name);
        voices++;
    }
    assert(voices >= 8);

    sapivoices_setting setting;
    const char *language;
    assert(sapivoices_set(engine, "boost", "1,5") == SAPIVOICES_OK);
    assert(sapivoices_get_setting(engine, 0, &setting) == SAPIVOICES_OK && !strcmp(setting.value, "1.5"));
    assert(sapivoices_get_language(engine, 0, &language) == SAPIVOICES_OK && strlen(language) == 2);
    assert(!strncmp(sapivoices_choose_voice(engine, "en", "สวัสดี"), "th-", 3));
    assert(!sapivoices_take_log(engine));
    misuse(engine);

    sapivoices_close(engine);
    assert(sapivoices_get_voice(engine, 0, &voice) == SAPIVOICES_ERROR);
    assert(fegetexcept() == TRAPS);
    return 0;
}
