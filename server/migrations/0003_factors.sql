CREATE TABLE `keyturn_email_code_failures` (
	`email_key` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`is_familiar` boolean NOT NULL,
	`failures` int NOT NULL,
	`locked_until` datetime(3),
	`expires_at` datetime(3) NOT NULL,
	CONSTRAINT `keyturn_email_code_failures_email_key_is_familiar_pk` PRIMARY KEY(`email_key`,`is_familiar`)
);
--> statement-breakpoint
CREATE TABLE `keyturn_email_codes` (
	`email_key` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`code_hash` char(43) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`expires_at` datetime(3) NOT NULL,
	CONSTRAINT `keyturn_email_codes_email_key` PRIMARY KEY(`email_key`)
);
--> statement-breakpoint
CREATE TABLE `keyturn_passkeys` (
	`id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`user_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`credential_hash` char(43) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`credential_id` varchar(1364) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`public_key` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`counter` bigint NOT NULL,
	`synced` boolean NOT NULL,
	`name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`created_at` datetime(3) NOT NULL,
	`last_used_at` datetime(3),
	CONSTRAINT `keyturn_passkeys_id` PRIMARY KEY(`id`),
	CONSTRAINT `keyturn_passkeys_credential_hash_unique` UNIQUE(`credential_hash`)
);
--> statement-breakpoint
CREATE TABLE `keyturn_totp_factors` (
	`user_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`sealed` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`sealed_under` varchar(16) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`enrolling_session_id` char(36) CHARACTER SET ascii COLLATE ascii_bin,
	`last_step` bigint NOT NULL DEFAULT 0,
	`failures` int NOT NULL DEFAULT 0,
	`locked_until` datetime(3),
	`created_at` datetime(3) NOT NULL,
	CONSTRAINT `keyturn_totp_factors_user_id` PRIMARY KEY(`user_id`)
);
--> statement-breakpoint
ALTER TABLE `keyturn_sessions` ADD `auth_time` datetime(3);--> statement-breakpoint
ALTER TABLE `keyturn_sessions` ADD `amr` varchar(64) CHARACTER SET ascii COLLATE ascii_bin DEFAULT '' NOT NULL;--> statement-breakpoint
ALTER TABLE `keyturn_users` ADD `has_second_factor` boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `keyturn_users` ADD `passkey_handle` char(43) CHARACTER SET ascii COLLATE ascii_bin;--> statement-breakpoint
ALTER TABLE `keyturn_passkeys` ADD CONSTRAINT `keyturn_passkeys_user` FOREIGN KEY (`user_id`) REFERENCES `keyturn_users`(`id`) ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE `keyturn_totp_factors` ADD CONSTRAINT `keyturn_totp_factors_user` FOREIGN KEY (`user_id`) REFERENCES `keyturn_users`(`id`) ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX `expiry` ON `keyturn_email_code_failures` (`expires_at`);--> statement-breakpoint
CREATE INDEX `expiry` ON `keyturn_email_codes` (`expires_at`);--> statement-breakpoint
CREATE INDEX `sealed_under` ON `keyturn_totp_factors` (`sealed_under`);