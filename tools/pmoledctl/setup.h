/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PMOLEDCTL_SETUP_H
#define PMOLEDCTL_SETUP_H

#include "commands.h"

/* This is a name from the catalogue. */
struct model {
	const char *name;
	const char *part;		/* the name that I2C's new_device takes */
	const char *chip;
	const char *buses;		/* The first is the default. */
	unsigned int width, height;
	bool is_product;		/* It has one known glass, unlike a chip's own names. */
	bool has_pump;
};

/* This says where the panel is connected. */
struct place {
	bool on_pi;
	const char *bus;		/* i2c, spi or spi-3wire */
	unsigned int number;		/* of the bus */
	unsigned int address;		/* on I2C, or else the chip select */
	const char *params;		/* all that and the pins, as the overlay takes them */
};

/* This is one way to drive the panel. */
struct guess {
	const struct model *model;
	const char *params;		/* those that only the driver can carry out */

	/* The picture is mirrored first and then turned clockwise, as the driver does it. */
	bool hflip;
	unsigned int rotate;
	bool swap_rb;
};

#define NO_PIN	"none"

/* These answers about a picture need only its pixels rearranged. */
#define TURNS	"upside-down mirrored flipped sideways colours"

#define SET_UP_ANEW \
	"If its picture is wrong, run 'sudo pmoledctl setup --remove', reboot, and run\n" \
	"setup again. If you know the right name, 'sudo pmoledctl setup --model NAME\n" \
	"--picture skip' changes it with one reboot."

struct answer {
	const char *word;
	const char *meaning;
};

/* setup-options.c */
extern const struct command_option setup_options[];

/* setup-ask.c */
void ask_begin(const struct request *request);
const char *ask_text(const char *option, const char *question, const char *fallback);
const char *ask_choice(const char *option, const char *question, const struct answer *answers,
		       const char *fallback);
void ask_consent(const char *option, const char *question);

/* setup-undo.c */
void undo_begin(void);
size_t undo_mark(void);
void undo_later(void (*undo)(const char *argument), const char *argument);
void undo_back_to(size_t mark);
void wait_for_input(void);
void pause_ms(unsigned int ms);
bool has_program(const char *name);
bool run_program(const char *const argv[], bool quiet);
bool load_module(const char *name);

/* setup-catalogue.c */
const struct model *catalogue(void);
const struct model *model_called(const char *name);
const char *model_wiring(const struct model *model, const char *bus);
const char *params_join(const char *first, const char *second);
const char *params_value(const char *params, const char *name);

/* setup-i2c.c and setup-spi.c */
void i2c_choose_bus(struct place *place, const char *bus, bool must_exist);
void i2c_describe_plan(const struct place *place, const char *address);
const char *i2c_find_panel(struct place *place, const char *address, const struct model *model);
void i2c_assume_panel(struct place *place, const char *address, const struct model *model);
unsigned int i2c_parse_address(const char *text);
void spi_ask_wiring(struct place *place, const char *bus, const struct model *model,
		    bool is_board, const struct request *request);

/* setup-identify.c */
int chip_open(unsigned int bus, unsigned int address);
bool chip_answers(int fd);
bool chip_may_be_panel(int fd);
const char *chip_identify(int fd);

/* setup-search.c */
struct search *search_begin(const struct place *place, const struct model *named,
			    const char *chip_read, const char *params);
void search_ask_size(struct search *search);
struct guess search_guess(const struct search *search);
bool search_correct(struct search *search, const char *symptom);
const char *guess_params(const struct guess *guess);

/* setup-pictures.c */
struct guess try_pictures(const struct place *place, struct search *search);

/* setup-trial.c */
const char *place_device(const struct place *place);
const char *place_holder(const struct place *place, bool *is_pmoled);
const char *trial_obstacle(const struct place *place, const struct guess *guess);
enum pixel_format trial_show(const struct place *place, const struct guess *guess);
void trial_end(void);

#endif
