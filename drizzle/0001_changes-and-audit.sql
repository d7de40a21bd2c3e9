CREATE TABLE `audit_events` (
	`sequence` integer PRIMARY KEY NOT NULL,
	`at` text NOT NULL,
	`actor` text NOT NULL,
	`action` text NOT NULL,
	`subject` text NOT NULL,
	`summary` text NOT NULL,
	`details` text NOT NULL,
	`previous_hash` text NOT NULL,
	`hash` text NOT NULL
);
--> statement-breakpoint
CREATE INDEX `audit_by_subject` ON `audit_events` (`subject`);--> statement-breakpoint
CREATE INDEX `audit_by_action` ON `audit_events` (`action`);--> statement-breakpoint
CREATE TABLE `users` (
	`id` text PRIMARY KEY NOT NULL,
	`email` text NOT NULL,
	`name` text NOT NULL,
	`role` text NOT NULL,
	`disabled` integer DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `users_email_unique` ON `users` (`email`);--> statement-breakpoint
CREATE TABLE `change_editors` (
	`change_id` integer NOT NULL,
	`user_id` text NOT NULL,
	PRIMARY KEY(`change_id`, `user_id`),
	FOREIGN KEY (`change_id`) REFERENCES `changes`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`user_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE TABLE `changes` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`kind` text NOT NULL,
	`status` text NOT NULL,
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`target` text NOT NULL,
	`content` text NOT NULL,
	`version_id` integer,
	`author_id` text NOT NULL,
	`revision` integer NOT NULL,
	`updated_by` text NOT NULL,
	`created` text NOT NULL,
	`updated` text NOT NULL,
	FOREIGN KEY (`version_id`) REFERENCES `versions`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`author_id`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`updated_by`) REFERENCES `users`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `changes_by_prompt` ON `changes` (`agent`,`variant`);--> statement-breakpoint
CREATE INDEX `changes_by_status` ON `changes` (`status`);--> statement-breakpoint
CREATE TABLE `library_revision` (
	`id` integer PRIMARY KEY NOT NULL,
	`revision` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `prompt_index` (
	`agent` text NOT NULL,
	`variant` text NOT NULL,
	`owner` text NOT NULL,
	`model_target` text NOT NULL,
	`search_text` text NOT NULL,
	PRIMARY KEY(`agent`, `variant`)
);
