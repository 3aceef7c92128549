BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id), 
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255), 
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT, 
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest), 
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255), 
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id), 
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER, 
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id), 
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL, 
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id), 
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id), 
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL, 
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT, 
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON, 
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id), 
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE, 
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"), 
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL, 
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('arptune.artifact_folder','mlruns/mine',1);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id), 
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','file:///project/mlruns/0','active',1797860845933,1797860845933,'default');
INSERT INTO "experiments" VALUES(1,'mine','file:///project/mlruns/mine','active',1797860845957,1797860845957,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id), 
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id), 
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version), 
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL, 
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL, 
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash), 
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT, 
	CONSTRAINT issues_pk PRIMARY KEY (issue_id), 
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key), 
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT, 
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id), 
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "latest_metrics" VALUES('best_score',-1.03990053165616092023e+00,1797860849292,9,0,'8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "latest_metrics" VALUES('score',3.93487152152154406881e-01,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('objective',3.00518701512247105251e+02,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('runs',12.0,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('evaluations',240.0,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('seconds',9.28819645599969589966e+00,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('score_by_size/n8',4.04105825216913938646e+00,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('score_by_size/n6',-3.25408394786483112781e+00,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n6',3.0,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('k_by_size/n6',4.0,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',4.0,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',5.0,1797860841704,0,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.00518701512247105251e+02,1797860841704,20,0,'f9a324032038477fbd1742d77acfee0a');
INSERT INTO "latest_metrics" VALUES('score',1.60183994186232525613e+00,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('objective',3.03753583155261196679e+02,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('runs',12.0,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('evaluations',240.0,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('seconds',1.62233229993944405578e-02,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('score_by_size/n8',4.04105825216913938646e+00,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('score_by_size/n6',-0.837378368444489,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n6',3.0,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('k_by_size/n6',4.0,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',4.0,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',5.0,1797860846869,0,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.03753583155261196679e+02,1797860846869,20,0,'1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "latest_metrics" VALUES('score',5.9733048078815613735e+00,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('objective',3.16317334886471485328e+02,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('runs',12.0,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('evaluations',240.0,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('seconds',1.6866062999270070577e-02,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('score_by_size/n8',6.86166541124703588394e+00,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('score_by_size/n6',5.08494420451608686306e+00,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n6',2.0,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('k_by_size/n6',6.0,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',3.0,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',8.0,1797860847087,0,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.16317334886471428494e+02,1797860847087,20,0,'0542adb8c7c242c09ea0f25425639847');
INSERT INTO "latest_metrics" VALUES('score',6.65712761655758455958e+00,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('objective',3.18039233854499457264e+02,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('runs',12.0,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('evaluations',240.0,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('seconds',1.33624259997304761782e-02,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('score_by_size/n8',6.50531983267564584139e+00,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('score_by_size/n6',6.8089354004395223896e+00,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n6',2.0,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('k_by_size/n6',3.0,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',3.0,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',4.0,1797860847719,0,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.18039233854499514119e+02,1797860847719,20,0,'e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "latest_metrics" VALUES('score',5.23199441163823930622e+00,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('objective',3.1346235107823713405e+02,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('runs',12.0,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('evaluations',240.0,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('seconds',1.31075179997424129396e-02,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('score_by_size/n8',4.00986821596052767091e+00,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('score_by_size/n6',6.45412060731595094154e+00,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n6',3.0,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('k_by_size/n6',1.0,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',4.0,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',1.0,1797860847903,0,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.1346235107823713405e+02,1797860847903,20,0,'01547c35030044b8ad181197d17bc4c1');
INSERT INTO "latest_metrics" VALUES('partial_score',1.47797829989522693243e+01,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.42372126364011819532e+02,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('runs',6.0,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('evaluations',120.0,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('budget_used',0.5,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('seconds',1.17077549998612084891e-02,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',1.49836015785407354887e+01,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n6',14.5759644193638,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n6',1.0,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('k_by_size/n6',5.0,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',1.0,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',7.0,1797860848160,0,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.42372126364011819532e+02,1797860848160,20,0,'b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "latest_metrics" VALUES('score',-1.03990053165616092023e+00,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('objective',2.96347420237370613449e+02,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('runs',12.0,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('evaluations',240.0,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('seconds',1.75731000013001903425e-02,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('score_by_size/n8',2.94689603641872643891e+00,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('score_by_size/n6',-5.02669709973104783529e+00,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n6',4.0,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('k_by_size/n6',6.0,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',6.0,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',8.0,1797860848428,0,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.96347420237370613449e+02,1797860848428,20,0,'c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "latest_metrics" VALUES('score',-9.60389628182049093219e-01,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('objective',2.96147887565556459325e+02,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('runs',12.0,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('evaluations',240.0,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('budget_used',1.0,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('seconds',2.58326510011102072894e-02,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('score_by_size/n8',1.5957616163089207717e+00,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('score_by_size/n6',-3.51654087267301873609e+00,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n6',4.0,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('k_by_size/n6',5.0,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',6.0,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',6.0,1797860848770,0,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('best_so_far',2.96147887565556459325e+02,1797860848770,20,0,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "latest_metrics" VALUES('partial_score',1.4776761641712907291e+01,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.42230919748733924739e+02,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('runs',6.0,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('evaluations',120.0,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('budget_used',0.5,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('seconds',9.33779699926162720657e-03,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',1.45474612353179413304e+01,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n6',1.50060620481078714765e+01,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n6',1.0,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('k_by_size/n6',1.0,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',1.0,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',1.0,1797860849129,0,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.42230919748733924739e+02,1797860849129,20,0,'b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "latest_metrics" VALUES('partial_score',9.72354554826946859691e+00,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('partial_objective',3.25656839566461201221e+02,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('runs',6.0,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('evaluations',120.0,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('budget_used',0.5,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('seconds',6.2954220002211513929e-03,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n8',4.56735553717443298893e+00,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('partial_score_by_size/n6',1.48797355593645068698e+01,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n6',5.0,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('k_by_size/n6',2.0,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('d_ini_by_size/n8',7.0,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('k_by_size/n8',3.0,1797860849292,0,0,'ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "latest_metrics" VALUES('best_so_far',3.25656839566461144388e+02,1797860849292,20,0,'ef28aa2a6c274c4189c6330c276dff89');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36), 
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id), 
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE, 
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL, 
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key), 
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL, 
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key), 
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000), 
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id), 
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id), 
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"), 
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"), 
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL, 
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "metrics" VALUES('best_score',3.93487152152154406881e-01,1797860841704,'8fb63572ceba4998814fdd4a6c6956a9',0,0);
INSERT INTO "metrics" VALUES('score',3.93487152152154406881e-01,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('objective',3.00518701512247105251e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('runs',12.0,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('evaluations',240.0,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('seconds',9.28819645599969589966e+00,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n8',4.04105825216913938646e+00,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n6',-3.25408394786483112781e+00,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n6',3.0,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n6',4.0,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',4.0,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',5.0,1797860841704,'f9a324032038477fbd1742d77acfee0a',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.76199836243229299268e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.63011194004012679678e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.53899430096844753285e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.36179584838934943026e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.26086600523030597283e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25695857828425062042e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.22531247198317771573e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',7,0);
INSERT INTO "metrics" VALUES('best_so_far',320.669161690585,1797860841704,'f9a324032038477fbd1742d77acfee0a',8,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14431528495341410683e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',9,0);
INSERT INTO "metrics" VALUES('best_so_far',3.11489265607139316212e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',10,0);
INSERT INTO "metrics" VALUES('best_so_far',3.10952460768635432944e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',11,0);
INSERT INTO "metrics" VALUES('best_so_far',3.10929945349716547304e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',12,0);
INSERT INTO "metrics" VALUES('best_so_far',3.09158260117062468454e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',13,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05297452240345137388e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',14,0);
INSERT INTO "metrics" VALUES('best_so_far',3.04384685318215758792e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',15,0);
INSERT INTO "metrics" VALUES('best_so_far',3.04210546713231622106e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',16,0);
INSERT INTO "metrics" VALUES('best_so_far',3.00518701512247105251e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',17,0);
INSERT INTO "metrics" VALUES('best_so_far',3.00518701512247105251e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',18,0);
INSERT INTO "metrics" VALUES('best_so_far',3.00518701512247105251e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',19,0);
INSERT INTO "metrics" VALUES('best_so_far',3.00518701512247105251e+02,1797860841704,'f9a324032038477fbd1742d77acfee0a',20,0);
INSERT INTO "metrics" VALUES('best_score',3.93487152152154406881e-01,1797860846869,'8fb63572ceba4998814fdd4a6c6956a9',1,0);
INSERT INTO "metrics" VALUES('score',1.60183994186232525613e+00,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('objective',3.03753583155261196679e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('runs',12.0,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('evaluations',240.0,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('seconds',1.62233229993944405578e-02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n8',4.04105825216913938646e+00,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n6',-0.837378368444489,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n6',3.0,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n6',4.0,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',4.0,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',5.0,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.76199836243229299268e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.63011194004012679678e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.53899430096844753285e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.36179584838934943026e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.26086600523030597283e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25695857828425062042e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.22531247198317771573e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',7,0);
INSERT INTO "metrics" VALUES('best_so_far',320.669161690585,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',8,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14055082086001959842e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',9,0);
INSERT INTO "metrics" VALUES('best_so_far',3.133598545355386591e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',10,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1126788153087915135e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',11,0);
INSERT INTO "metrics" VALUES('best_so_far',3.10467945109813797449e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',12,0);
INSERT INTO "metrics" VALUES('best_so_far',3.10467945109813797449e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',13,0);
INSERT INTO "metrics" VALUES('best_so_far',3.06623266324072119449e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',14,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05883706577799102882e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',15,0);
INSERT INTO "metrics" VALUES('best_so_far',3.05883706577799102882e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',16,0);
INSERT INTO "metrics" VALUES('best_so_far',3.03995279981291446338e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',17,0);
INSERT INTO "metrics" VALUES('best_so_far',3.03753583155261196679e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',18,0);
INSERT INTO "metrics" VALUES('best_so_far',3.03753583155261196679e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',19,0);
INSERT INTO "metrics" VALUES('best_so_far',3.03753583155261196679e+02,1797860846869,'1bee81b9592e44d9a87f9226fb2c5265',20,0);
INSERT INTO "metrics" VALUES('best_score',3.93487152152154406881e-01,1797860847087,'8fb63572ceba4998814fdd4a6c6956a9',2,0);
INSERT INTO "metrics" VALUES('score',5.9733048078815613735e+00,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('objective',3.16317334886471485328e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('runs',12.0,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('evaluations',240.0,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('seconds',1.6866062999270070577e-02,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n8',6.86166541124703588394e+00,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n6',5.08494420451608686306e+00,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n6',2.0,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n6',6.0,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',3.0,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',8.0,1797860847087,'0542adb8c7c242c09ea0f25425639847',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.76199836243229299268e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.66244822335809601561e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.54172002624903882396e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.43180204879233087924e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.4113391006268221873e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.34840741663114783923e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.30416034504789649876e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.2882226911559973815e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',8,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28458262806409948095e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',9,0);
INSERT INTO "metrics" VALUES('best_so_far',3.24909933460081390421e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',10,0);
INSERT INTO "metrics" VALUES('best_so_far',3.23404463434341153064e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',11,0);
INSERT INTO "metrics" VALUES('best_so_far',3.21963653078536651721e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',12,0);
INSERT INTO "metrics" VALUES('best_so_far',3.19213781351794807501e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',13,0);
INSERT INTO "metrics" VALUES('best_so_far',3.17895696308003607557e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',14,0);
INSERT INTO "metrics" VALUES('best_so_far',3.17077634917478633279e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',15,0);
INSERT INTO "metrics" VALUES('best_so_far',3.17077634917478633279e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',16,0);
INSERT INTO "metrics" VALUES('best_so_far',3.17077634917478633279e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',17,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16725659591744715718e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',18,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16715580051885297056e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',19,0);
INSERT INTO "metrics" VALUES('best_so_far',3.16317334886471428494e+02,1797860847087,'0542adb8c7c242c09ea0f25425639847',20,0);
INSERT INTO "metrics" VALUES('best_score',3.93487152152154406881e-01,1797860847719,'8fb63572ceba4998814fdd4a6c6956a9',3,0);
INSERT INTO "metrics" VALUES('score',6.65712761655758455958e+00,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('objective',3.18039233854499457264e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('runs',12.0,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('evaluations',240.0,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('seconds',1.33624259997304761782e-02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n8',6.50531983267564584139e+00,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n6',6.8089354004395223896e+00,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n6',2.0,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n6',3.0,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',3.0,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',4.0,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.76199836243229299268e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.66244822335809601561e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.54172002624903882396e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.43180204879233087924e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.4113391006268221873e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38591407093964051003e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',6,0);
INSERT INTO "metrics" VALUES('best_so_far',337.969939447951,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.33900045685623069868e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',8,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25871341149562226751e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',9,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25871341149562226751e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',10,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25871341149562226751e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',11,0);
INSERT INTO "metrics" VALUES('best_so_far',3.23850354033294763667e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',12,0);
INSERT INTO "metrics" VALUES('best_so_far',3.22274834327167866384e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',13,0);
INSERT INTO "metrics" VALUES('best_so_far',3.21587217981828530364e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',14,0);
INSERT INTO "metrics" VALUES('best_so_far',3.21366449077495076381e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',15,0);
INSERT INTO "metrics" VALUES('best_so_far',3.21366449077495076381e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',16,0);
INSERT INTO "metrics" VALUES('best_so_far',3.20374595511485779305e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',17,0);
INSERT INTO "metrics" VALUES('best_so_far',3.19596486797253533031e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',18,0);
INSERT INTO "metrics" VALUES('best_so_far',3.18897223541044297682e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',19,0);
INSERT INTO "metrics" VALUES('best_so_far',3.18039233854499514119e+02,1797860847719,'e0d02b8f1b6a4318b5aa8996098e6f43',20,0);
INSERT INTO "metrics" VALUES('best_score',3.93487152152154406881e-01,1797860847903,'8fb63572ceba4998814fdd4a6c6956a9',4,0);
INSERT INTO "metrics" VALUES('score',5.23199441163823930622e+00,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('objective',3.1346235107823713405e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('runs',12.0,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('evaluations',240.0,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('seconds',1.31075179997424129396e-02,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n8',4.00986821596052767091e+00,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n6',6.45412060731595094154e+00,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n6',3.0,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n6',1.0,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',4.0,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',1.0,1797860847903,'01547c35030044b8ad181197d17bc4c1',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.76199836243229299268e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.63011194004012679678e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',2,0);
INSERT INTO "metrics" VALUES('best_so_far',355.482494829841,1797860847903,'01547c35030044b8ad181197d17bc4c1',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.46521407548860281631e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38306777967684240587e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.34963863043306275812e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.34963863043306275812e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28390742939344875144e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',8,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25831848636565780453e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',9,0);
INSERT INTO "metrics" VALUES('best_so_far',3.24134557642771085287e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',10,0);
INSERT INTO "metrics" VALUES('best_so_far',3.23023007617952828251e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',11,0);
INSERT INTO "metrics" VALUES('best_so_far',3.19246638830966105609e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',12,0);
INSERT INTO "metrics" VALUES('best_so_far',3.19246638830966105609e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',13,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1581171061789154919e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',14,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14502387218664239301e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',15,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14502387218664239301e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',16,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14502387218664239301e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',17,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14502387218664239301e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',18,0);
INSERT INTO "metrics" VALUES('best_so_far',3.13906018224312902023e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',19,0);
INSERT INTO "metrics" VALUES('best_so_far',3.1346235107823713405e+02,1797860847903,'01547c35030044b8ad181197d17bc4c1',20,0);
INSERT INTO "metrics" VALUES('best_score',3.93487152152154406881e-01,1797860848160,'8fb63572ceba4998814fdd4a6c6956a9',5,0);
INSERT INTO "metrics" VALUES('partial_score',1.47797829989522693243e+01,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.42372126364011819532e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('runs',6.0,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('evaluations',120.0,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('budget_used',0.5,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('seconds',1.17077549998612084891e-02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',1.49836015785407354887e+01,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n6',14.5759644193638,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n6',1.0,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n6',5.0,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',1.0,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',7.0,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.83006827000718033096e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.75856626604940856849e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.72220234279145643094e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.68084926472505742363e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.6287520207952775309e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.58403064379565933e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.57305988465020448081e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51750058246120772759e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',8,0);
INSERT INTO "metrics" VALUES('best_so_far',348.107608824426,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',9,0);
INSERT INTO "metrics" VALUES('best_so_far',348.107608824426,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',10,0);
INSERT INTO "metrics" VALUES('best_so_far',348.107608824426,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',11,0);
INSERT INTO "metrics" VALUES('best_so_far',3.48017532653325645242e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',12,0);
INSERT INTO "metrics" VALUES('best_so_far',3.48017532653325645242e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',13,0);
INSERT INTO "metrics" VALUES('best_so_far',3.46811429052402218084e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',14,0);
INSERT INTO "metrics" VALUES('best_so_far',3.46217254579664142962e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',15,0);
INSERT INTO "metrics" VALUES('best_so_far',3.46217254579664142962e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',16,0);
INSERT INTO "metrics" VALUES('best_so_far',3.46217254579664142962e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',17,0);
INSERT INTO "metrics" VALUES('best_so_far',3.46217254579664142962e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',18,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42973743109878569166e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',19,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42372126364011819532e+02,1797860848160,'b7b87112613f46cc88510ddfdc745f2a',20,0);
INSERT INTO "metrics" VALUES('best_score',-1.03990053165616092023e+00,1797860848428,'8fb63572ceba4998814fdd4a6c6956a9',6,0);
INSERT INTO "metrics" VALUES('score',-1.03990053165616092023e+00,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('objective',2.96347420237370613449e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('runs',12.0,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('evaluations',240.0,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('seconds',1.75731000013001903425e-02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n8',2.94689603641872643891e+00,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n6',-5.02669709973104783529e+00,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n6',4.0,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n6',6.0,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',6.0,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',8.0,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.76199836243229299268e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.59370358334179115897e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.53254283723273204025e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42956071127257416724e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25823517816688706721e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.22753124865853237681e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.18828288448711703048e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.18828288448711703048e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',8,0);
INSERT INTO "metrics" VALUES('best_so_far',3.18828288448711703048e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',9,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14772958452936734373e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',10,0);
INSERT INTO "metrics" VALUES('best_so_far',3.13743944610869732506e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',11,0);
INSERT INTO "metrics" VALUES('best_so_far',3.13136875713868562337e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',12,0);
INSERT INTO "metrics" VALUES('best_so_far',3.09470515098941461934e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',13,0);
INSERT INTO "metrics" VALUES('best_so_far',3.06511257483074928131e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',14,0);
INSERT INTO "metrics" VALUES('best_so_far',3.03344420411461328517e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',15,0);
INSERT INTO "metrics" VALUES('best_so_far',3.02124779670217264988e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',16,0);
INSERT INTO "metrics" VALUES('best_so_far',3.02124779670217264988e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',17,0);
INSERT INTO "metrics" VALUES('best_so_far',2.97988904907308835854e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',18,0);
INSERT INTO "metrics" VALUES('best_so_far',2.96933194369357522646e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',19,0);
INSERT INTO "metrics" VALUES('best_so_far',2.96347420237370613449e+02,1797860848428,'c8e8cdcc9cb74375a1413dc88f041653',20,0);
INSERT INTO "metrics" VALUES('best_score',-1.03990053165616092023e+00,1797860848770,'8fb63572ceba4998814fdd4a6c6956a9',7,0);
INSERT INTO "metrics" VALUES('score',-9.60389628182049093219e-01,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('objective',2.96147887565556459325e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('runs',12.0,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('evaluations',240.0,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('budget_used',1.0,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('seconds',2.58326510011102072894e-02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n8',1.5957616163089207717e+00,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('score_by_size/n6',-3.51654087267301873609e+00,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n6',4.0,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n6',5.0,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',6.0,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',6.0,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.76199836243229299268e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.59370358334179115897e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.53254283723273204025e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42956071127257416724e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25823517816688706721e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.22753124865853237681e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.18828288448711703048e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.14772958452936734373e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',8,0);
INSERT INTO "metrics" VALUES('best_so_far',3.13484339463597109446e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',9,0);
INSERT INTO "metrics" VALUES('best_so_far',3.10595478208578299481e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',10,0);
INSERT INTO "metrics" VALUES('best_so_far',3.10178102439198937639e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',11,0);
INSERT INTO "metrics" VALUES('best_so_far',3.08344761039794377664e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',12,0);
INSERT INTO "metrics" VALUES('best_so_far',3.06699230878759351534e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',13,0);
INSERT INTO "metrics" VALUES('best_so_far',3.06590748389748398491e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',14,0);
INSERT INTO "metrics" VALUES('best_so_far',3.0141880861372914069e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',15,0);
INSERT INTO "metrics" VALUES('best_so_far',2.98085578643606595519e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',16,0);
INSERT INTO "metrics" VALUES('best_so_far',2.96147887565556459325e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',17,0);
INSERT INTO "metrics" VALUES('best_so_far',2.96147887565556459325e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',18,0);
INSERT INTO "metrics" VALUES('best_so_far',2.96147887565556459325e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',19,0);
INSERT INTO "metrics" VALUES('best_so_far',2.96147887565556459325e+02,1797860848770,'cbdeafe4bdae4d5ba1ee7f9b8b96fdcd',20,0);
INSERT INTO "metrics" VALUES('best_score',-1.03990053165616092023e+00,1797860849129,'8fb63572ceba4998814fdd4a6c6956a9',8,0);
INSERT INTO "metrics" VALUES('partial_score',1.4776761641712907291e+01,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.42230919748733924739e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('runs',6.0,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('evaluations',120.0,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('budget_used',0.5,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('seconds',9.33779699926162720657e-03,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',1.45474612353179413304e+01,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n6',1.50060620481078714765e+01,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n6',1.0,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n6',1.0,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',1.0,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',1.0,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.83006827000718033096e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.75856626604940856849e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.73072459083814067081e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.65108608252674457614e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.65108608252674457614e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.64580896876151598455e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.63483820961606113536e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.60581882967974479462e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',8,0);
INSERT INTO "metrics" VALUES('best_so_far',3.58556192461388434367e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',9,0);
INSERT INTO "metrics" VALUES('best_so_far',3.49590447049284364306e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',10,0);
INSERT INTO "metrics" VALUES('best_so_far',3.47646603611751459084e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',11,0);
INSERT INTO "metrics" VALUES('best_so_far',3.44160713190237174782e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',12,0);
INSERT INTO "metrics" VALUES('best_so_far',3.4307011358921778311e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',13,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42980037418117490234e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',14,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42230919748733924739e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',15,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42230919748733924739e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',16,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42230919748733924739e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',17,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42230919748733924739e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',18,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42230919748733924739e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',19,0);
INSERT INTO "metrics" VALUES('best_so_far',3.42230919748733924739e+02,1797860849129,'b951b0c659a24fd5a3cbb42901ec3b89',20,0);
INSERT INTO "metrics" VALUES('best_score',-1.03990053165616092023e+00,1797860849292,'8fb63572ceba4998814fdd4a6c6956a9',9,0);
INSERT INTO "metrics" VALUES('partial_score',9.72354554826946859691e+00,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('partial_objective',3.25656839566461201221e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('runs',6.0,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('evaluations',120.0,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('budget_used',0.5,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('seconds',6.2954220002211513929e-03,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n8',4.56735553717443298893e+00,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('partial_score_by_size/n6',1.48797355593645068698e+01,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n6',5.0,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n6',2.0,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('d_ini_by_size/n8',7.0,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('k_by_size/n8',3.0,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',0,0);
INSERT INTO "metrics" VALUES('best_so_far',3.83006827000718033096e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',1,0);
INSERT INTO "metrics" VALUES('best_so_far',3.6613667910200030065e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',2,0);
INSERT INTO "metrics" VALUES('best_so_far',3.61566902773327626609e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',3,0);
INSERT INTO "metrics" VALUES('best_so_far',3.61566902773327626609e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',4,0);
INSERT INTO "metrics" VALUES('best_so_far',3.61566902773327626609e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',5,0);
INSERT INTO "metrics" VALUES('best_so_far',3.61566902773327626609e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',6,0);
INSERT INTO "metrics" VALUES('best_so_far',3.61566902773327626609e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',7,0);
INSERT INTO "metrics" VALUES('best_so_far',3.59627899230993534722e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',8,0);
INSERT INTO "metrics" VALUES('best_so_far',355.967151920615,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',9,0);
INSERT INTO "metrics" VALUES('best_so_far',3.55849286170775428676e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',10,0);
INSERT INTO "metrics" VALUES('best_so_far',3.51552385220186408782e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',11,0);
INSERT INTO "metrics" VALUES('best_so_far',349.212602923088,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',12,0);
INSERT INTO "metrics" VALUES('best_so_far',3.39933530739326840832e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',13,0);
INSERT INTO "metrics" VALUES('best_so_far',3.38003395305671290311e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',14,0);
INSERT INTO "metrics" VALUES('best_so_far',3.28030228006771892531e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',15,0);
INSERT INTO "metrics" VALUES('best_so_far',326.971779257486,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',16,0);
INSERT INTO "metrics" VALUES('best_so_far',3.26277766768006301841e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',17,0);
INSERT INTO "metrics" VALUES('best_so_far',3.26277766768006301841e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',18,0);
INSERT INTO "metrics" VALUES('best_so_far',3.26277766768006301841e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',19,0);
INSERT INTO "metrics" VALUES('best_so_far',3.25656839566461144388e+02,1797860849292,'ef28aa2a6c274c4189c6330c276dff89',20,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id), 
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL, 
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version), 
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE
);
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT, 
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id), 
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE, 
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('d_ini_ratio','0.5713728287309585','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "params" VALUES('beta','5.190263017695163','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "params" VALUES('k_ratio','0.6027633760716439','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "params" VALUES('solver','fat-rls','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "params" VALUES('init','random','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "params" VALUES('budget','20','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "params" VALUES('d_ini_ratio','0.567639023847052','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "params" VALUES('beta','2.652496376759476','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "params" VALUES('k_ratio','0.6458941130666561','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "params" VALUES('solver','fat-rls','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "params" VALUES('init','random','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "params" VALUES('budget','20','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "params" VALUES('d_ini_ratio','0.46570785069955783','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "params" VALUES('beta','7.79422611516095','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "params" VALUES('k_ratio','0.9636627605010293','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "params" VALUES('solver','fat-rls','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "params" VALUES('init','random','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "params" VALUES('budget','20','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "params" VALUES('d_ini_ratio','0.4142694428844888','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "params" VALUES('beta','6.190490166774185','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "params" VALUES('k_ratio','0.5288949197529045','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "params" VALUES('solver','fat-rls','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "params" VALUES('init','random','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "params" VALUES('budget','20','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "params" VALUES('d_ini_ratio','0.5896423330392357','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "params" VALUES('beta','8.425518534432111','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "params" VALUES('k_ratio','0.07103605819788694','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "params" VALUES('solver','fat-rls','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "params" VALUES('init','random','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "params" VALUES('budget','20','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "params" VALUES('d_ini_ratio','0.13277283471646367','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "params" VALUES('beta','1.0476552591086514','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "params" VALUES('k_ratio','0.832619845547938','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "params" VALUES('solver','fat-rls','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "params" VALUES('init','random','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "params" VALUES('budget','20','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "params" VALUES('d_ini_ratio','0.7892489134023579','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "params" VALUES('beta','7.413309777968015','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "params" VALUES('k_ratio','0.978618342232764','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "params" VALUES('solver','fat-rls','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "params" VALUES('init','random','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "params" VALUES('budget','20','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "params" VALUES('d_ini_ratio','0.8092006360058874','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "params" VALUES('beta','2.893872296497689','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "params" VALUES('k_ratio','0.7805291762864555','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "params" VALUES('solver','fat-rls','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "params" VALUES('init','random','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "params" VALUES('budget','20','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "params" VALUES('d_ini_ratio','0.16236070457548657','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "params" VALUES('beta','4.36436456821403','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "params" VALUES('k_ratio','0.1433532874090464','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "params" VALUES('solver','fat-rls','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "params" VALUES('init','random','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "params" VALUES('budget','20','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "params" VALUES('d_ini_ratio','0.9474354711971047','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "params" VALUES('beta','3.325433915400584','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "params" VALUES('k_ratio','0.4146619399905236','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "params" VALUES('d_ini_exponent','1.0','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "params" VALUES('solver','fat-rls','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "params" VALUES('init','random','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "params" VALUES('budget','20','ef28aa2a6c274c4189c6330c276dff89');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name), 
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id), 
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL, 
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id), 
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id), 
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id), 
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT, 
	CONSTRAINT run_pk PRIMARY KEY (run_uuid), 
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('8fb63572ceba4998814fdd4a6c6956a9','mine (study)','UNKNOWN','','','unknown','FINISHED',1797860841763,1797860846014,'','active','file:///project/mlruns/mine/8fb63572ceba4998814fdd4a6c6956a9/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f9a324032038477fbd1742d77acfee0a','#0 [0.39] fat-rls d_ini_ratio=0.5714, beta=5.19, k_ratio=0.6028, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797860831242,1797860841704,'','active','file:///project/mlruns/mine/f9a324032038477fbd1742d77acfee0a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('1bee81b9592e44d9a87f9226fb2c5265','#1 [1.60] fat-rls d_ini_ratio=0.5676, beta=2.652, k_ratio=0.6459, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797860846763,1797860846869,'','active','file:///project/mlruns/mine/1bee81b9592e44d9a87f9226fb2c5265/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0542adb8c7c242c09ea0f25425639847','#2 [5.97] fat-rls d_ini_ratio=0.4657, beta=7.794, k_ratio=0.9637, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797860846941,1797860847087,'','active','file:///project/mlruns/mine/0542adb8c7c242c09ea0f25425639847/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e0d02b8f1b6a4318b5aa8996098e6f43','#3 [6.66] fat-rls d_ini_ratio=0.4143, beta=6.19, k_ratio=0.5289, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797860847622,1797860847719,'','active','file:///project/mlruns/mine/e0d02b8f1b6a4318b5aa8996098e6f43/artifacts',1,NULL);
INSERT INTO "runs" VALUES('01547c35030044b8ad181197d17bc4c1','#4 [5.23] fat-rls d_ini_ratio=0.5896, beta=8.426, k_ratio=0.07104, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797860847795,1797860847903,'','active','file:///project/mlruns/mine/01547c35030044b8ad181197d17bc4c1/artifacts',1,NULL);
INSERT INTO "runs" VALUES('b7b87112613f46cc88510ddfdc745f2a','#5 [pruned] fat-rls d_ini_ratio=0.1328, beta=1.048, k_ratio=0.8326, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797860848043,1797860848160,'','active','file:///project/mlruns/mine/b7b87112613f46cc88510ddfdc745f2a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('c8e8cdcc9cb74375a1413dc88f041653','#6 [-1.04] fat-rls d_ini_ratio=0.7892, beta=7.413, k_ratio=0.9786, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797860848233,1797860848428,'','active','file:///project/mlruns/mine/c8e8cdcc9cb74375a1413dc88f041653/artifacts',1,NULL);
INSERT INTO "runs" VALUES('cbdeafe4bdae4d5ba1ee7f9b8b96fdcd','#7 [-0.96] fat-rls d_ini_ratio=0.8092, beta=2.894, k_ratio=0.7805, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797860848579,1797860848770,'','active','file:///project/mlruns/mine/cbdeafe4bdae4d5ba1ee7f9b8b96fdcd/artifacts',1,NULL);
INSERT INTO "runs" VALUES('b951b0c659a24fd5a3cbb42901ec3b89','#8 [pruned] fat-rls d_ini_ratio=0.1624, beta=4.364, k_ratio=0.1434, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797860848943,1797860849129,'','active','file:///project/mlruns/mine/b951b0c659a24fd5a3cbb42901ec3b89/artifacts',1,NULL);
INSERT INTO "runs" VALUES('ef28aa2a6c274c4189c6330c276dff89','#9 [pruned] fat-rls d_ini_ratio=0.9474, beta=3.325, k_ratio=0.4147, d_ini_exponent=1','UNKNOWN','','','unknown','FINISHED',1797860849195,1797860849292,'','active','file:///project/mlruns/mine/ef28aa2a6c274c4189c6330c276dff89/artifacts',1,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT, 
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version), 
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id), 
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id), 
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias), 
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"), 
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"), 
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version), 
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key"), 
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id), 
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT, 
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL, 
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('arptune.uid','0864e1edad3ac34202134ec56f8f3e04','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('arptune.key','parent','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('arptune.kind','study','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('arptune.format_version','1','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('mlflow.runName','mine (study)','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('version.arptune','0.1.0','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('version.python','3.11.7','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('version.numba','0.68.1','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('version.mlflow','3.18.2','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('version.pykep','3.0.1','8fb63572ceba4998814fdd4a6c6956a9');
INSERT INTO "tags" VALUES('arptune.uid','0864e1edad3ac34202134ec56f8f3e04','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('arptune.key','0','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('arptune.kind','trial','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('arptune.format_version','1','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','8fb63572ceba4998814fdd4a6c6956a9','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('mlflow.runName','#0 [0.39] fat-rls d_ini_ratio=0.5714, beta=5.19, k_ratio=0.6028, d_ini_exponent=1','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('arptune.grey_box','False','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('arptune.best_route','5 2 0 1 3 6 7 4','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:8_2','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('arptune.best_seed','1763300140','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('arptune.trial','0','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('arptune.state','complete','f9a324032038477fbd1742d77acfee0a');
INSERT INTO "tags" VALUES('arptune.uid','0864e1edad3ac34202134ec56f8f3e04','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('arptune.key','1','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('arptune.kind','trial','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('arptune.format_version','1','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('mlflow.parentRunId','8fb63572ceba4998814fdd4a6c6956a9','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('mlflow.runName','#1 [1.60] fat-rls d_ini_ratio=0.5676, beta=2.652, k_ratio=0.6459, d_ini_exponent=1','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('arptune.grey_box','False','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('arptune.best_route','5 2 0 1 3 6 7 4','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:8_2','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('arptune.best_seed','1763300140','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('arptune.trial','1','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('arptune.state','complete','1bee81b9592e44d9a87f9226fb2c5265');
INSERT INTO "tags" VALUES('arptune.uid','0864e1edad3ac34202134ec56f8f3e04','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('arptune.key','2','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('arptune.kind','trial','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('arptune.format_version','1','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('mlflow.parentRunId','8fb63572ceba4998814fdd4a6c6956a9','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('mlflow.runName','#2 [5.97] fat-rls d_ini_ratio=0.4657, beta=7.794, k_ratio=0.9637, d_ini_exponent=1','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('arptune.grey_box','False','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('arptune.best_route','2 3 5 1 0 4','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:6_1','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('arptune.best_seed','1268163068','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('arptune.trial','2','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('arptune.state','complete','0542adb8c7c242c09ea0f25425639847');
INSERT INTO "tags" VALUES('arptune.uid','0864e1edad3ac34202134ec56f8f3e04','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('arptune.key','3','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('arptune.kind','trial','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('arptune.format_version','1','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('mlflow.parentRunId','8fb63572ceba4998814fdd4a6c6956a9','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('mlflow.runName','#3 [6.66] fat-rls d_ini_ratio=0.4143, beta=6.19, k_ratio=0.5289, d_ini_exponent=1','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('arptune.grey_box','False','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('arptune.best_route','5 2 0 1 3 6 7 4','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:8_2','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('arptune.best_seed','1763300140','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('arptune.trial','3','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('arptune.state','complete','e0d02b8f1b6a4318b5aa8996098e6f43');
INSERT INTO "tags" VALUES('arptune.uid','0864e1edad3ac34202134ec56f8f3e04','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('arptune.key','4','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('arptune.kind','trial','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('arptune.format_version','1','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('mlflow.parentRunId','8fb63572ceba4998814fdd4a6c6956a9','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('mlflow.runName','#4 [5.23] fat-rls d_ini_ratio=0.5896, beta=8.426, k_ratio=0.07104, d_ini_exponent=1','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('arptune.grey_box','False','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('arptune.best_route','5 2 0 1 3 6 7 4','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:8_2','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('arptune.best_seed','1763300140','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('arptune.trial','4','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('arptune.state','complete','01547c35030044b8ad181197d17bc4c1');
INSERT INTO "tags" VALUES('arptune.uid','0864e1edad3ac34202134ec56f8f3e04','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.key','5','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.kind','trial','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.format_version','1','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','8fb63572ceba4998814fdd4a6c6956a9','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('mlflow.runName','#5 [pruned] fat-rls d_ini_ratio=0.1328, beta=1.048, k_ratio=0.8326, d_ini_exponent=1','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.grey_box','False','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.best_route','2 4 3 5 1 0','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:6_1','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.best_seed','1495945592','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.trial','5','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.state','pruned','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.reason','stopped by the pruner after 6 tasks','b7b87112613f46cc88510ddfdc745f2a');
INSERT INTO "tags" VALUES('arptune.uid','0864e1edad3ac34202134ec56f8f3e04','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('arptune.key','6','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('arptune.kind','trial','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('arptune.format_version','1','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('mlflow.parentRunId','8fb63572ceba4998814fdd4a6c6956a9','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('mlflow.runName','#6 [-1.04] fat-rls d_ini_ratio=0.7892, beta=7.413, k_ratio=0.9786, d_ini_exponent=1','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('arptune.grey_box','False','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('arptune.best_route','2 5 0 1 3 6 7 4','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:8_2','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('arptune.best_seed','1763300140','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('arptune.trial','6','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('arptune.state','complete','c8e8cdcc9cb74375a1413dc88f041653');
INSERT INTO "tags" VALUES('arptune.uid','0864e1edad3ac34202134ec56f8f3e04','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('arptune.key','7','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('arptune.kind','trial','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('arptune.format_version','1','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('mlflow.parentRunId','8fb63572ceba4998814fdd4a6c6956a9','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('mlflow.runName','#7 [-0.96] fat-rls d_ini_ratio=0.8092, beta=2.894, k_ratio=0.7805, d_ini_exponent=1','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('arptune.grey_box','False','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('arptune.best_route','5 2 0 1 3 6 7 4','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:8_2','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('arptune.best_seed','1763300140','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('arptune.trial','7','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('arptune.state','complete','cbdeafe4bdae4d5ba1ee7f9b8b96fdcd');
INSERT INTO "tags" VALUES('arptune.uid','0864e1edad3ac34202134ec56f8f3e04','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.key','8','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.kind','trial','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.format_version','1','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('mlflow.parentRunId','8fb63572ceba4998814fdd4a6c6956a9','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('mlflow.runName','#8 [pruned] fat-rls d_ini_ratio=0.1624, beta=4.364, k_ratio=0.1434, d_ini_exponent=1','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.grey_box','False','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.best_route','2 1 0 4 5 3','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:6_1','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.best_seed','1495945592','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.trial','8','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.state','pruned','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.reason','stopped by the pruner after 6 tasks','b951b0c659a24fd5a3cbb42901ec3b89');
INSERT INTO "tags" VALUES('arptune.uid','0864e1edad3ac34202134ec56f8f3e04','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('arptune.key','9','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('arptune.kind','trial','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('arptune.format_version','1','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('mlflow.parentRunId','8fb63572ceba4998814fdd4a6c6956a9','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('mlflow.runName','#9 [pruned] fat-rls d_ini_ratio=0.9474, beta=3.325, k_ratio=0.4147, d_ini_exponent=1','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('arptune.tolerance','0.0001','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('arptune.grey_box','False','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('arptune.best_route','4 0 1 3 6 7 2 5','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('arptune.best_instance','synthetic:8_2','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('arptune.best_seed','826148374','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('arptune.trial','9','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('arptune.state','pruned','ef28aa2a6c274c4189c6330c276dff89');
INSERT INTO "tags" VALUES('arptune.reason','stopped by the pruner after 6 tasks','ef28aa2a6c274c4189c6330c276dff89');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT, 
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id), 
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key"), 
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL, 
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action), 
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32), 
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
COMMIT;
