// A stand-in for IBScanUltimate, written to its documented interface. In its own folder, it reads `control`
// at every call, serves `platen.pgm` and notes its calls in `calls`. See fake-library.ts.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
  void* buffer;
  uint32_t width, height;
  double resolution_x, resolution_y, frame_time;
  int32_t pitch;
  uint8_t bits_per_pixel;
  int32_t format, is_final;
  uint32_t process_threshold;
} ImageData;

typedef struct {
  char serial_number[128], product_name[128], interface_type[128], firmware[128], revision[128];
  int32_t handle, is_opened, is_locked;
  char customer[128];
} Description;

_Static_assert(sizeof(ImageData) == 64 && sizeof(Description) == 780, "the documented sizes");

enum { HANDLE = 7, FOUR_FINGERS = 4 };
enum { NOT_FOUND = -201, IN_USE = -203, NOT_OPENED = -204, MUST_REOPEN = -205 };
enum { STILL_RUNNING = -303, NOT_RUNNING = -304, NO_FRAME_YET = 300 };
enum { ENABLE_SPOOF = 41, SPOOF_CHECK_OFF = -700 };

static int is_open, opened_plugging, is_capturing, is_result_wanted, polls, checks_spoofs;
static uint8_t* rows;

static FILE* open_beside(const char* name, const char* mode) {
  Dl_info library;
  char path[4096];
  if (!dladdr((void*)open_beside, &library)) abort();
  int folder_length = (int)(strrchr(library.dli_fname, '/') - library.dli_fname);
  snprintf(path, sizeof path, "%.*s/%s", folder_length, library.dli_fname, name);
  return fopen(path, mode);
}

/** A setting that the control file leaves out is 0. */
static int setting(const char* prefix, const char* name) {
  char wanted[80], key[80];
  int value, found = 0;
  snprintf(wanted, sizeof wanted, "%s%s", prefix, name);
  FILE* file = open_beside("control", "r");
  if (!file) return 0;
  while (fscanf(file, "%79s %d", key, &value) == 2) {
    if (strcmp(key, wanted) == 0) found = value;
  }
  fclose(file);
  return found;
}

#define SETTING(name) setting("", name)

#define NOTE(...)                            \
  do {                                       \
    FILE* calls = open_beside("calls", "a"); \
    fprintf(calls, __VA_ARGS__);             \
    fclose(calls);                           \
  } while (0)

/** Crashes, hangs or gives the status that is scripted for a function. */
static int fault(const char* function) {
  const char* name = function + strlen("IBSU_");
  if (setting("crash.", name)) raise(SIGKILL);  // As sudden as a bad pointer, but with no core file.
  if (setting("hang.", name)) {
    NOTE("hang\n");
    for (;;) pause();
  }
  return setting("status.", name);
}

static int handle_status(int handle) {
  if (!is_open || handle != HANDLE) return NOT_OPENED;
  return SETTING("unplugged") || SETTING("plugging") != opened_plugging ? MUST_REOPEN : 0;
}

#define STOP_ON(call)          \
  do {                         \
    int status = (call);       \
    if (status) return status; \
  } while (0)

#define ENTER() STOP_ON(fault(__func__))

#define ENTER_WITH(handle) \
  ENTER();                 \
  STOP_ON(handle_status(handle))

static int read_platen(ImageData* image) {
  int width, height;
  FILE* file = open_beside("platen.pgm", "rb");
  if (!file) return NO_FRAME_YET;
  if (fscanf(file, "P5 %d %d 255", &width, &height) != 2 || fgetc(file) == EOF) abort();
  int stride = width + SETTING("padding"), is_bottom_up = SETTING("bottomUp");
  rows = realloc(rows, (size_t)stride * height);
  memset(rows, 0x55, (size_t)stride * height);
  for (int y = 0; y < height; y++) {
    if (!fread(rows + (size_t)stride * (is_bottom_up ? height - 1 - y : y), width, 1, file)) abort();
  }
  fclose(file);
  *image = (ImageData){rows, width, height, 500, 500, 0.1, is_bottom_up ? -stride : stride, 8};
  image->format = SETTING("format");
  return 0;
}

int IBSU_GetDeviceCount(int* count) {
  ENTER();
  *count = !SETTING("unplugged");
  return 0;
}

int IBSU_GetDeviceDescription(int index, Description* description) {
  ENTER();
  if (index != 0 || SETTING("unplugged")) return NOT_FOUND;
  *description = (Description){"KJ0001", "KOJAK", "USB", "1.0.0", "A"};
  return 0;
}

int IBSU_OpenDevice(int index, int* handle) {
  ENTER();
  if (index != 0 || SETTING("unplugged")) return NOT_FOUND;
  if (is_open) return IN_USE;
  NOTE("open\n");
  is_open = 1;
  opened_plugging = SETTING("plugging");
  *handle = HANDLE;
  return 0;
}

int IBSU_CloseDevice(int handle) {
  ENTER();
  if (!is_open || handle != HANDLE) return NOT_OPENED;
  NOTE("close\n");
  is_open = is_capturing = checks_spoofs = 0;
  return 0;
}

int IBSU_IsDeviceOpened(int handle) {
  ENTER_WITH(handle);
  return 0;
}

int IBSU_IsCaptureAvailable(int handle, int type, int resolution, int32_t* is_available) {
  ENTER_WITH(handle);
  *is_available = resolution == 500 && type != SETTING("lacksType");
  return 0;
}

int IBSU_BeginCaptureImage(int handle, int type, int resolution, uint32_t options) {
  ENTER_WITH(handle);
  if (is_capturing) return STILL_RUNNING;
  NOTE("begin type=%d ppi=%d options=%u\n", type, resolution, options);
  is_capturing = 1;
  is_result_wanted = polls = 0;
  return 0;
}

int IBSU_IsCaptureActive(int handle, int32_t* is_active) {
  ENTER_WITH(handle);
  *is_active = is_capturing;
  return 0;
}

int IBSU_CancelCaptureImage(int handle) {
  ENTER_WITH(handle);
  if (!is_capturing) return NOT_RUNNING;
  NOTE("cancel\n");
  is_capturing = 0;
  return 0;
}

int IBSU_TakeResultImageManually(int handle) {
  ENTER_WITH(handle);
  if (!is_capturing) return NOT_RUNNING;
  NOTE("take\n");
  is_result_wanted = !SETTING("ignoresTrigger");
  return 0;
}

int IBSU_SetLEDs(int handle, uint32_t lights) {
  ENTER_WITH(handle);
  NOTE("lights %x\n", lights);
  return 0;
}

int IBSU_SetProperty(int handle, int property, const char* value) {
  ENTER_WITH(handle);
  if (property == ENABLE_SPOOF) checks_spoofs = strcmp(value, "TRUE") == 0;
  return 0;
}

int IBSU_IsSpoofFingerDetected(int handle, ImageData finger, int32_t* is_spoof) {
  ENTER_WITH(handle);
  if (!checks_spoofs) return SPOOF_CHECK_OFF;
  if (finger.buffer != rows) abort();
  *is_spoof = (int)finger.width == SETTING("artificialFinger");
  return 0;
}

int IBSU_BGetImageEx(int handle, int* image_status, ImageData* image, int* type, int* fingers,
                     ImageData* segments, int16_t (*corners)[8], int* segment_count, int* count_state,
                     int* qualities, int* quality_count) {
  ENTER_WITH(handle);
  if (!is_capturing || polls++ == 0) return NO_FRAME_YET;
  STOP_ON(read_platen(image));
  int is_stale = SETTING("staleResult") && polls == 2;
  if (is_stale) memset(rows, 0, image->width);
  image->is_final = is_result_wanted || is_stale;
  if (is_result_wanted) is_capturing = 0;
  *image_status = image->is_final ? SETTING("resultStatus") : 0;
  *type = *fingers = *segment_count = *quality_count = FOUR_FINGERS;
  *count_state = 0;
  // A finger's width is its place in the row.
  for (int i = 0; i < 4; i++) segments[i] = (ImageData){rows, i + 1, 1};
  memset(corners, 0, 4 * sizeof *corners);
  memset(qualities, 0, 4 * sizeof *qualities);
  return 0;
}
