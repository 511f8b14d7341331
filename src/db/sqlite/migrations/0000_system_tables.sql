CREATE TABLE `inlay_api_key` (
	`key_hash` text PRIMARY KEY NOT NULL,
	`record_id` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `inlay_api_key_record_id_unique` ON `inlay_api_key` (`record_id`);--> statement-breakpoint
CREATE TABLE `inlay_audit` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`at` text NOT NULL,
	`login` text NOT NULL,
	`action` text NOT NULL,
	`subject` text NOT NULL,
	`detail` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `inlay_counter` (
	`name` text PRIMARY KEY NOT NULL,
	`value` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `inlay_credential` (
	`user_id` integer PRIMARY KEY NOT NULL,
	`password_hash` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `inlay_origin` (
	`model` text NOT NULL,
	`record_id` integer NOT NULL,
	`field` text NOT NULL,
	`path` text NOT NULL,
	`line` integer NOT NULL,
	`digest` text NOT NULL,
	PRIMARY KEY(`model`, `record_id`, `field`)
);
--> statement-breakpoint
CREATE TABLE `inlay_release` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`module` text NOT NULL,
	`version` text NOT NULL,
	`login` text NOT NULL,
	`uploaded_at` text NOT NULL,
	`note` text NOT NULL,
	`with_demo` integer NOT NULL,
	`archive` blob NOT NULL
);
--> statement-breakpoint
CREATE INDEX `inlay_release_module` ON `inlay_release` (`module`);--> statement-breakpoint
CREATE TABLE `inlay_session` (
	`token_hash` text PRIMARY KEY NOT NULL,
	`user_id` integer NOT NULL,
	`expires_at` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `inlay_session_user` ON `inlay_session` (`user_id`);--> statement-breakpoint
CREATE TABLE `inlay_shipment` (
	`model` text NOT NULL,
	`record_id` integer NOT NULL,
	`module` text NOT NULL,
	`content` text NOT NULL,
	PRIMARY KEY(`model`, `record_id`, `module`)
);
--> statement-breakpoint
CREATE INDEX `inlay_shipment_module` ON `inlay_shipment` (`module`);--> statement-breakpoint
CREATE TABLE `inlay_state` (
	`key` text PRIMARY KEY NOT NULL,
	`value` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `inlay_translation` (
	`model` text NOT NULL,
	`record_id` integer NOT NULL,
	`field` text NOT NULL,
	`lang` text NOT NULL,
	`term` text NOT NULL,
	`value` text NOT NULL,
	PRIMARY KEY(`model`, `record_id`, `field`, `lang`, `term`)
);
