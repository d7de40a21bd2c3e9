CREATE TABLE `releases` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`version_id` integer NOT NULL,
	`environment` text NOT NULL,
	`kind` text NOT NULL,
	`created` text NOT NULL,
	FOREIGN KEY (`version_id`) REFERENCES `versions`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `releases_by_version` ON `releases` (`version_id`);--> statement-breakpoint
CREATE TABLE `rollbacks` (
	`release_id` integer PRIMARY KEY NOT NULL,
	`reason` text NOT NULL,
	`created` text NOT NULL,
	FOREIGN KEY (`release_id`) REFERENCES `releases`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `schemas` (
	`name` text PRIMARY KEY NOT NULL,
	`schema` text NOT NULL,
	`created` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `versions` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`version` text NOT NULL,
	`system` text NOT NULL,
	`user_template` text NOT NULL,
	`examples` text NOT NULL,
	`input_schema` text,
	`schema_ref` text,
	`enforcement` text NOT NULL,
	`max_output_tokens` integer NOT NULL,
	`token_budget` integer NOT NULL,
	`model_target` text NOT NULL,
	`owner` text NOT NULL,
	`changelog` text NOT NULL,
	`created` text NOT NULL,
	`last_tested` text,
	`deprecated` text,
	FOREIGN KEY (`schema_ref`) REFERENCES `schemas`(`name`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `versions_agent_variant_version_unique` ON `versions` (`agent`,`variant`,`version`);