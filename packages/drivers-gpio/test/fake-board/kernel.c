// Preloaded into Node, this stands in for i2c-dev, spidev and the GPIO character device, with the kernel's own
// structures. Device and sysfs paths lead to plain files under $FAKE_ROOT, whose text configures each device, and
// all that goes out on a wire is appended to $FAKE_ROOT/wire.
#define _GNU_SOURCE
#undef _FILE_OFFSET_BITS
#undef _FORTIFY_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/input.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#define REAL(name) ((__typeof__(name) *)dlsym(RTLD_NEXT, #name))
enum { FILES = 1024, PINS = 54, I2C_LIMIT = 8192 };

static struct file {
  char name[32], text[64];
  unsigned long address;
  struct gpio_v2_line_request lines;
  int events;
} files[FILES];
static struct file *owners[PINS];
static int levels[PINS];

static int fail(int code) {
  errno = code;
  return -1;
}

static int starts(const char *text, const char *prefix) { return strncmp(text, prefix, strlen(prefix)) == 0; }

static struct file *faked(int fd) { return fd >= 0 && fd < FILES && files[fd].name[0] ? &files[fd] : NULL; }

static const char *redirect(const char *path, char *moved) {
  static const char *prefixes[] = {"/dev/i2c-", "/dev/spidev", "/dev/gpiochip", "/dev/input/", "/sys/bus/i2c/",
                                   "/sys/module/spidev/"};
  int ours = strcmp(path, "/dev") == 0;
  for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++) ours |= starts(path, prefixes[i]);
  if (!ours) return path;
  snprintf(moved, PATH_MAX, "%s%s", getenv("FAKE_ROOT"), path);
  return moved;
}

static void record(const void *bytes, size_t length, const char *format, ...) {
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s/wire", getenv("FAKE_ROOT"));
  static char buffer[1 << 18];
  static volatile int busy;
  while (__sync_lock_test_and_set(&busy, 1)) continue;
  FILE *wire = fopen(path, "a");
  setvbuf(wire, buffer, _IOFBF, sizeof buffer);
  va_list values;
  va_start(values, format);
  vfprintf(wire, format, values);
  va_end(values);
  for (size_t i = 0; i < length; i++) fprintf(wire, "%02x", ((const unsigned char *)bytes)[i]);
  fputc('\n', wire);
  fclose(wire);
  __sync_lock_release(&busy);
}

int open64(const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  char moved[PATH_MAX];
  const char *actual = redirect(path, moved);
  int fd = REAL(open64)(actual, flags, va_arg(rest, int));
  va_end(rest);
  if (fd < 0 || actual == path || !starts(path, "/dev/")) return fd;
  snprintf(files[fd].name, sizeof files[fd].name, "%s", path + strlen("/dev/"));
  if (pread(fd, files[fd].text, sizeof files[fd].text - 1, 0) <= 0 || !starts(files[fd].text, "denied")) return fd;
  close(fd);
  return fail(EACCES);
}
int open(const char *path, int flags, ...) __attribute__((alias("open64")));

int access(const char *path, int mode) {
  char moved[PATH_MAX];
  if (redirect(path, moved) == path) return REAL(access)(path, mode);
  int fd = open64(path, O_RDWR);
  return fd < 0 ? -1 : close(fd);
}

int scandir64(const char *path, struct dirent64 ***list, int (*keep)(const struct dirent64 *),
              int (*order)(const struct dirent64 **, const struct dirent64 **)) {
  char moved[PATH_MAX];
  return REAL(scandir64)(redirect(path, moved), list, keep, order);
}

int close(int fd) {
  struct file *file = faked(fd);
  if (file) {
    for (unsigned i = 0; i < file->lines.num_lines; i++) owners[file->lines.offsets[i]] = NULL;
    if (file->events) REAL(close)(file->events);
    memset(file, 0, sizeof *file);
  }
  return REAL(close)(fd);
}

// libuv closes files without going through close().
long syscall(long number, ...) {
  va_list rest;
  va_start(rest, number);
  long values[6];
  for (int i = 0; i < 6; i++) values[i] = va_arg(rest, long);
  va_end(rest);
  if (number == SYS_close) return close(values[0]);
  return REAL(syscall)(number, values[0], values[1], values[2], values[3], values[4], values[5]);
}

// An I2C bus's text lists the addresses that answer, such as "3c", and those that a driver owns, such as "!3d".
ssize_t pwrite64(int fd, const void *bytes, size_t length, off64_t offset) {
  struct file *file = faked(fd);
  if (!file) return REAL(pwrite64)(fd, bytes, length, offset);
  char address[20];
  snprintf(address, sizeof address, "%02lx", file->address);
  if (!strstr(file->text, address)) return fail(EREMOTEIO);
  if (length > I2C_LIMIT) length = I2C_LIMIT;
  record(bytes, length, "%s %s ", file->name, address);
  return length;
}

static int i2c_ioctl(struct file *file, unsigned request, unsigned long address) {
  char owned[20];
  snprintf(owned, sizeof owned, "!%02lx", address);
  if (request != I2C_SLAVE) return fail(ENOTTY);
  if (strstr(file->text, owned)) return fail(EBUSY);
  file->address = address;
  return 0;
}

// An SPI device's text is its bufsiz.
static int spi_ioctl(struct file *file, unsigned request, void *argument) {
  if (request == SPI_IOC_WR_MODE && *(__u8 *)argument != SPI_MODE_0) return fail(EINVAL);
  if (_IOC_DIR(request) == _IOC_READ) memset(argument, 0, _IOC_SIZE(request));
  if (request != SPI_IOC_MESSAGE(1)) return 0;
  struct spi_ioc_transfer *transfer = argument;
  if (transfer->len > strtoul(file->text, NULL, 10)) return fail(EMSGSIZE);
  record((void *)(size_t)transfer->tx_buf, transfer->len, "%s %u ", file->name, transfer->speed_hz);
  return transfer->len;
}

static void set_lines(struct file *file, __u64 bits, __u64 mask) {
  char changes[512] = "gpio";
  for (unsigned i = 0; i < file->lines.num_lines; i++) {
    if (mask >> i & 1) sprintf(changes + strlen(changes), " %u=%d", file->lines.offsets[i], (int)(bits >> i & 1));
  }
  record(NULL, 0, "%s", changes);
}

// A chip's text is its label.
static int chip_ioctl(struct file *chip, unsigned request, void *argument) {
  if (request == GPIO_GET_CHIPINFO_IOCTL) {
    struct gpiochip_info *info = argument;
    memcpy(info->label, chip->text, sizeof info->label);
    info->lines = PINS;
    return 0;
  }
  struct gpio_v2_line_request *lines = argument;
  if (request != GPIO_V2_GET_LINE_IOCTL || lines->num_lines == 0) return fail(EINVAL);
  for (unsigned i = 0; i < lines->num_lines; i++) {
    if (lines->offsets[i] >= PINS) return fail(EINVAL);
    if (owners[lines->offsets[i]]) return fail(EBUSY);
  }
  int ends[2];
  if (pipe(ends) < 0) return -1;
  struct file *file = &files[lines->fd = ends[0]];
  *file = (struct file){.name = "lines", .lines = *lines, .events = ends[1]};
  for (unsigned i = 0; i < lines->num_lines; i++) {
    owners[lines->offsets[i]] = file;
    levels[lines->offsets[i]] = !!(lines->config.flags & GPIO_V2_LINE_FLAG_BIAS_PULL_UP);
  }
  struct gpio_v2_line_config_attribute *first = lines->config.attrs;
  int has_levels = lines->config.num_attrs > 0 && first->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
  if (has_levels) set_lines(file, first->attr.values, first->mask);
  return 0;
}

static int is_active(struct file *file, int pin) {
  return levels[pin] ^ !!(file->lines.config.flags & GPIO_V2_LINE_FLAG_ACTIVE_LOW);
}

static int lines_ioctl(struct file *file, unsigned request, struct gpio_v2_line_values *values) {
  if (request == GPIO_V2_LINE_SET_VALUES_IOCTL) {
    if (!(file->lines.config.flags & GPIO_V2_LINE_FLAG_OUTPUT)) return fail(EPERM);
    set_lines(file, values->bits, values->mask);
    return 0;
  }
  values->bits = 0;
  for (unsigned i = 0; i < file->lines.num_lines; i++) values->bits |= is_active(file, file->lines.offsets[i]) << i;
  return 0;
}

// Every input device has one absolute axis, at 5 of 0 to 24.
static int input_ioctl(unsigned request, void *argument) {
  if (request == EVIOCGRAB) record(NULL, 0, "grab %d", argument != NULL);
  else if (request != EVIOCGABS(ABS_X)) return fail(EINVAL);
  else *(struct input_absinfo *)argument = (struct input_absinfo){.value = 5, .maximum = 24};
  return 0;
}

int ioctl(int fd, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  struct file *file = faked(fd);
  if (!file || request == FIONBIO) return REAL(ioctl)(fd, request, argument);
  if (starts(file->name, "i2c")) return i2c_ioctl(file, request, (unsigned long)argument);
  if (starts(file->name, "spidev")) return spi_ioctl(file, request, argument);
  if (starts(file->name, "gpiochip")) return chip_ioctl(file, request, argument);
  if (starts(file->name, "input")) return input_ioctl(request, argument);
  return lines_ioctl(file, request, argument);
}

// Called by the program under test, to move an input pin as a switch would.
void drive_pin(int pin, int level) {
  struct file *file = owners[pin];
  if (!file || levels[pin] == level) return;
  levels[pin] = level;
  int rising = is_active(file, pin);
  if (!(file->lines.config.flags & (rising ? GPIO_V2_LINE_FLAG_EDGE_RISING : GPIO_V2_LINE_FLAG_EDGE_FALLING))) return;
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  struct gpio_v2_line_event event = {
      .timestamp_ns = now.tv_sec * 1000000000ULL + now.tv_nsec,
      .id = rising ? GPIO_V2_LINE_EVENT_RISING_EDGE : GPIO_V2_LINE_EVENT_FALLING_EDGE,
      .offset = pin,
  };
  int queued = 0;
  REAL(ioctl)(file->events, FIONREAD, &queued);
  unsigned room = file->lines.event_buffer_size ? file->lines.event_buffer_size : 16 * file->lines.num_lines;
  if (queued / sizeof event < room && write(file->events, &event, sizeof event) < 0) abort();
}
